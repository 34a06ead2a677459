package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;

/** Runs the cases that are named, or all of them, and prints a Markdown table. */
public final class Benchmark {
    private static final List<String> CASES = List.of(
            "life",
            "enrich",
            "bulk",
            "bolt",
            "local",
            "cold",
            "small",
            "changes",
            "changes-bolt",
            "changes-scale",
            "among",
            "read",
            "start",
            "quick",
            "shapes",
            "rooms",
            "table",
            "ids",
            "diff",
            "draw",
            "mcp",
            "paths",
            "served",
            "rebuild",
            "clash",
            "networks",
            "validate",
            "edit",
            "coordination-scale",
            "scale",
            "ids-scale",
            "shapes-scale",
            "answers-scale",
            "diff-scale");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        Workspace files =
                new Workspace(Path.of(arguments[0]), Path.of(arguments[1]).toAbsolutePath());
        files.fresh("store-7");
        files.fresh("store-70");
        System.out.println("| Work | Baseline | ifcgraph | Median ratio |\n|---|---|---|---|");
        for (String name : arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : CASES) {
            switch (name) {
                case "read" -> new Reading(files).run();
                case "bulk" -> new WholeProcess(files).bulk();
                case "start" -> new WholeProcess(files).start();
                case "quick" -> new QuickCommands(files).run();
                case "scale" -> new WholeProcess(files).scale();
                case "bolt" -> new Loading(files).bolt();
                case "local" -> new Loading(files).local();
                case "enrich" -> new Answers(files).enrich();
                case "shapes" -> new Shaping(files).againstOthers();
                case "rooms" -> new Shaping(files).rooms();
                case "shapes-scale" -> new Shaping(files).scale();
                case "table" -> new Answers(files).table();
                case "answers-scale" -> new Answers(files).scale();
                case "ids" -> new IdsCases(files).run();
                case "ids-scale" -> new IdsCases(files).scale();
                case "draw" -> new Drawings(files).run();
                case "mcp" -> new Assistant(files).run();
                case "diff" -> new Diffs(files).run();
                case "diff-scale" -> new Diffs(files).scale();
                case "life" -> new Life(files).run();
                case "small" -> new Life(files).smallInLarge();
                case "changes" -> new Replaces(files).local();
                case "changes-bolt" -> new Replaces(files).bolt();
                case "changes-scale" -> new Replaces(files).scale();
                case "among" -> new Replaces(files).amongOthers();
                case "cold" -> new Life(files).coldServer();
                case "paths" -> new PathQueries(files).run();
                case "served" -> new QuickCommands(files).served();
                case "rebuild" -> new Replaces(files).rebuild();
                case "clash" -> new Coordination(files).clash();
                case "networks" -> new Coordination(files).networks();
                case "validate" -> new Coordination(files).validate();
                case "coordination-scale" -> new Coordination(files).scale();
                case "edit" -> new Edits(files).run();
                default -> throw new IllegalArgumentException("Unknown case " + name + ". The cases are " + CASES);
            }
        }
    }
}
