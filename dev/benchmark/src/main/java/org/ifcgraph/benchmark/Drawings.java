package org.ifcgraph.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Times {@code draw}, and the plans in a report, from start to exit. */
record Drawings(Workspace files) {
    private static final String BROWSER = "chromium";
    private static final int ROUNDS = 3;

    void run() throws IOException {
        Path institute = files.institute(1);
        Path page = files.work("institute.html");
        draw("the Institute's file", "--file=" + institute, page);
        draw("the stored Institute", "--store=" + stored(institute), page);
        plans("Office_A's file", "--file=" + files.office());
        plans("the stored Office_A", "--store=" + stored(files.office()));
        Race.row("Size of the Institute's page", "", Files.size(page) / 1000 + " kB", "");
        paint(page);
    }

    private void paint(Path page) throws IOException {
        String work = "Chromium starts, paints that page and exits, against a blank one";
        if (Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, BROWSER)))) {
            Race.row(work, "", "", "not measured: " + BROWSER + " is not on the PATH");
            return;
        }
        Path blank = Files.writeString(files.work("blank.html"), "<!DOCTYPE html>");
        Race.run(1, 3, () -> open(blank), () -> open(page)).printTime(work);
    }

    private Path stored(Path model) throws IOException {
        Path store = files.fresh("draw-store");
        files.run(files.ifcgraph("import", model, "--store", store));
        return store;
    }

    private void draw(String what, String source, Path page) throws IOException {
        Map<String, Race.Runner> drawings = new LinkedHashMap<>();
        for (Path file : List.of(page, files.work("institute.glb"))) {
            drawings.put(
                    "`draw` of " + what + " to " + file.getFileName() + ", against `shapes`",
                    () -> seconds(files.ifcgraph("draw", source, "-o", file)));
        }
        Race.runAll(ROUNDS, () -> seconds(files.ifcgraph("shapes", source)), drawings)
                .forEach((work, race) -> race.printTime(work));
    }

    private void plans(String what, String source) throws IOException {
        Race.run(0, ROUNDS, () -> ids(source, "--no-plans"), () -> ids(source, "--format=table"))
                .printTime("`ids` on " + what + " with an HTML report, against `--no-plans`");
    }

    private double seconds(ProcessBuilder command) throws IOException {
        return files.run(command).seconds();
    }

    /** Every door and every space fails. */
    private double ids(String source, String option) throws IOException {
        return seconds(files.process(
                List.of("sh", "-c", "\"$@\"; [ $? -eq 3 ]", "sh"),
                files.root().resolve("ifcgraph"),
                "ids",
                files.root().resolve("src-test-fixtures/ids/sample.ids"),
                option,
                "--report",
                files.work("office.html"),
                source));
    }

    private double open(Path page) throws IOException {
        List<String> browser = new ArrayList<>(List.of(
                BROWSER,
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
