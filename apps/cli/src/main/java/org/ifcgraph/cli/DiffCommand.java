package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Differences;
import org.ifcgraph.diff.IfcDiff;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.shared.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Show what changed between two revisions of a model.")
final class DiffCommand extends DatabaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The old revision: the name of a stored model, or a file.")
    private String before = "";

    @Parameters(
            index = "1",
            paramLabel = "NEW",
            description = "The new revision: the name of a stored model, or a file.")
    private String after = "";

    @Option(
            names = "--match",
            paramLabel = "globalid|content",
            description = "With 'content', also pair objects that got a new GlobalId (default: globalid).")
    private IfcDiff.Match match = IfcDiff.Match.GLOBALID;

    @Option(
            names = "--of",
            paramLabel = "TYPE",
            description = "Compare only this entity and its subtypes. Takes the wildcards * and ?. May be repeated.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "ASPECT|Set.Property",
            description = "Leave out an aspect, such as placement, or a property. Takes wildcards. May be repeated.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--exit-code", description = "Exit with 3 if the revisions differ.")
    private boolean exitCode;

    @CommandLine.Mixin
    private ReportOption reports;

    @Override
    int run(Connection connection) throws IOException {
        reports.check(Stream.of(before, after)
                .flatMap(argument -> file(argument).stream())
                .toList());
        List<String> stored = storedNames(connection);
        Differences differences = IfcDiff.of(source(before, stored, connection), source(after, stored, connection))
                .withMatch(match)
                .withTypes(types)
                .withIgnored(ignored)
                .withPlans(reports.wantsPictures())
                .compare();
        new DiffOutput(differences).print(format, console());
        differences.warnings().forEach(console()::warn);
        console()
                .note("Added: " + differences.count(Change.Kind.ADDED) + ". Removed: "
                        + differences.count(Change.Kind.REMOVED) + ". Changed: "
                        + differences.count(Change.Kind.CHANGED) + ". Unchanged: " + differences.unchanged() + ".");
        reports.write(differences::report, console());
        return exitCode && !differences.changes().isEmpty() ? Main.CHECK_FAILED : Main.DONE;
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("import large files and compare the stored models");
    }

    /** The stored models that an argument could name. Files need no database, which may be in use or out of reach. */
    private List<String> storedNames(Connection connection) {
        List<String> arguments = List.of(before, after);
        boolean files = arguments.stream().allMatch(argument -> file(argument).isPresent());
        if (files && arguments.stream().allMatch(argument -> Path.of(argument).getParent() != null)) {
            return List.of();
        }
        try {
            return connection.isNew()
                    ? List.of()
                    : connection.graph().models().stream().map(Model::name).toList();
        } catch (IfcGraphException e) {
            if (!files) {
                throw e;
            }
            console()
                    .warn("Both revisions are read as files, because the database is not available. " + e.getMessage());
            return List.of();
        }
    }

    private ModelSource source(String argument, List<String> stored, Connection connection) {
        if (stored.contains(argument)) {
            return ModelSource.of(connection.graph(), argument);
        }
        IfcFile read = IfcFile.read(file(argument).orElseThrow(() -> neither(argument, stored)));
        read.warnings().forEach(warning -> console().warn(argument + ": " + warning));
        return read;
    }

    private static IfcGraphException neither(String argument, List<String> stored) {
        return new IfcGraphException("'" + argument + "' is neither a stored model nor a file. "
                + Spelling.nearest(argument, stored.stream())
                        .map("Did you mean '%s'?"::formatted)
                        .orElse("Check the path, or list the models with 'ifcgraph models'."));
    }

    private static Optional<Path> file(String argument) {
        try {
            return Optional.of(Path.of(argument)).filter(path -> Files.exists(path) && !Files.isDirectory(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
