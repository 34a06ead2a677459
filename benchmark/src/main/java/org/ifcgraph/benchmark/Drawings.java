package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times {@code draw}, and the plans in a report, from start to exit. */
record Drawings(Workspace files) {
    private static final int ROUNDS = 5;

    void run() throws IOException {
        Path institute = files.institute(1);
        Path page = files.work("institute.html");
        Map<String, Race.Runner> drawings = new LinkedHashMap<>();
        for (Path file : List.of(page, files.work("institute.glb"))) {
            drawings.put(
                    "`draw` of the Institute's file to " + file.getFileName() + ", against `shapes`",
                    () -> seconds(files.ifcgraph("draw", "--file", institute, "-o", file)));
        }
        Race.runAll(ROUNDS, () -> seconds(files.ifcgraph("shapes", "--file", institute)), drawings)
                .forEach((work, race) -> race.printTime(work));
        Race.run(0, ROUNDS, () -> ids("--no-plans"), () -> ids("--format=table"))
                .printTime("`ids` on Office_A's file with an HTML report, against `--no-plans`");
        Race.row("Size of the Institute's page", "", Files.size(page) / 1000 + " kB", "");
        Path blank = Files.writeString(files.work("blank.html"), "<!DOCTYPE html>");
        Race.run(1, 3, () -> open(blank), () -> open(page))
                .printTime("Chromium starts, paints that page and exits, against a blank one");
    }

    private double seconds(ProcessBuilder command) throws IOException {
        return files.run(command).seconds();
    }

    /** Every door and every space fails. */
    private double ids(String option) throws IOException {
        return seconds(files.process(
                List.of("sh", "-c", "\"$@\"; [ $? -eq 3 ]", "sh"),
                files.root().resolve("ifcgraph"),
                "ids",
                files.root().resolve("src-test-fixtures/ids/sample.ids"),
                option,
                "--report",
                files.work("office.html"),
                "--file",
                files.office()));
    }

    private double open(Path page) throws IOException {
        List<String> browser = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1400,1000",
                "--user-data-dir=" + files.work("chromium"),
                "--screenshot=" + files.work("page.png")));
        if (System.getProperty("user.name").equals("root")) {
            browser.add("--no-sandbox");
        }
        return seconds(files.process(browser, page.toUri()));
    }
}
