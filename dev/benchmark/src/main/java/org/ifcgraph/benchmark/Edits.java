package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Edits and partial exports of the stored 7 copies, as whole processes. */
record Edits(Workspace files) {
    private static final Pattern ELEMENT =
            Pattern.compile("IFC(?:WALLSTANDARDCASE|DOOR|WINDOW|FURNISHINGELEMENT)\\('([^']{22})'");
    /** Its GlobalId names the ground floor of one copy, and its name those of all copies. */
    private static final Pattern GROUND_FLOOR = Pattern.compile("IFCBUILDINGSTOREY\\('([^']{22})'[^;]*'Erdgeschoss'");

    private static final int OBJECTS = 1000;

    void run() throws IOException {
        String store = "--store=" + files.work("edited");
        Path model = files.campus(7);
        Race.Runner load =
                () -> files.run(files.ifcgraph("import", model, "--model=big", "--store", files.fresh("edited")))
                        .seconds();
        Race.run(0, 3, load, files.timed("edit", sheet(1), store))
                .printTime("`edit` of 1,000 cells against the first import");
        Matcher storey = GROUND_FLOOR.matcher(Files.readString(model, ISO_8859_1));
        for (String name : List.of(storey.results().findFirst().orElseThrow().group(1), "Erdgeschoss")) {
            Race.run(
                            0,
                            3,
                            files.timed("export", "big", "-o", files.work("export.ifc"), store),
                            files.timed("export", "big", "--storey=" + name, "-o", files.work("export.ifc"), store))
                    .printTime("`export --storey " + name + "` against the whole");
        }

        Race.Runner replace =
                files.timed("import", new Replaces(files).revised(model), "--model=big", "--replace", store);
        Race.run(0, 3, after(load, replace), after(after(load, files.timed("edit", sheet(1), store)), replace))
                .printTime("`--replace` with those edits against none");
        Race.run(
                        0,
                        1,
                        after(load, files.inSmallHeap("edit", sheet(10), store)),
                        after(load, files.inSmallHeap("edit", sheet(100), store)))
                .printTime("`edit` of 100,000 cells against 10,000, 2 GB heap");
        files.fresh("edited");
    }

    private static Race.Runner after(Race.Runner preparation, Race.Runner timed) {
        return () -> {
            preparation.seconds();
            return timed.seconds();
        };
    }

    /** A sheet that gives a thousand elements some new properties. */
    private Path sheet(int columns) throws IOException {
        StringBuilder csv = new StringBuilder("GlobalId");
        IntStream.range(0, columns)
                .forEach(column -> csv.append(",Handover.Field").append(column));
        ELEMENT.matcher(Files.readString(files.campus(7), ISO_8859_1))
                .results()
                .limit(OBJECTS)
                .forEach(found -> csv.append('\n').append(found.group(1)).append(",checked".repeat(columns)));
        return Files.writeString(files.work("edits-" + columns + ".csv"), csv);
    }
}
