package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/** Times {@code diff} of two stored revisions, from start to exit. */
record Diffs(Workspace files) {
    private static final Pattern LINE = Pattern.compile("#(\\d+) *= *(\\w+)\\((.*)");
    private static final Pattern STRING_OR_ID = Pattern.compile("'[^']*+'|#(\\d+)");

    /** The text up to the end of an object's name. */
    private static final Pattern NAME = Pattern.compile("^('[^']*+',[^,]*,'[^']*+)'");

    void run() throws IOException {
        store(7);
        Race.run(0, 3, () -> load("diff-import", files.institute(7)), () -> diff(7, ""))
                .printTime("`diff` of two revisions of 7 copies, against importing one");
    }

    void scale() throws IOException {
        store(7);
        store(70);
        Race.run(0, 1, () -> diff(7, "-Xmx2g"), () -> diff(70, "-Xmx2g"))
                .printTime("`diff` of 70 copies against 7, 2 GB heap");
    }

    private void store(int copies) throws IOException {
        load("diff-" + copies, files.institute(copies), revised(copies));
    }

    private double load(String store, Path... models) throws IOException {
        Stream<Object> command = Stream.of("import", "--store", files.fresh(store));
        return files.run(
                        files.ifcgraph(Stream.concat(command, Stream.of(models)).toArray()))
                .seconds();
    }

    private double diff(int copies, String javaOptions) throws IOException {
        ProcessBuilder command = files.ifcgraph(
                "diff", "institute-" + copies, "revised-" + copies, "--store", files.work("diff-" + copies));
        command.environment().put("JAVA_OPTS", javaOptions);
        double seconds = files.run(command).seconds();
        String said = Files.readString(files.work("last.log"));
        if (!said.contains("Added: 0. Removed: 0.") || said.contains("Changed: 0.")) {
            throw new IOException("diff did not find the edits:\n" + said);
        }
        return seconds;
    }

    /** The copies with other STEP ids, and with one object in a hundred renamed or stripped of its shape. */
    private Path revised(int copies) throws IOException {
        Path file = files.work("revised-" + copies + ".ifc");
        if (Files.exists(file)) {
            return file;
        }
        Schema schema = Schemas.named("IFC4");
        long objects = 0;
        try (BufferedReader in = Files.newBufferedReader(files.institute(copies), ISO_8859_1);
                Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Matcher instance = LINE.matcher(line);
                boolean object = instance.matches()
                        && schema.entity(instance.group(2))
                                .filter(entity -> entity.isA("IfcObjectDefinition"))
                                .isPresent();
                if (object && ++objects % 100 == 0) {
                    line = line.substring(0, instance.start(3)) + edited(instance.group(3), objects % 200 == 0);
                }
                out.write(STRING_OR_ID
                        .matcher(line)
                        .replaceAll(found ->
                                found.group(1) == null ? "$0" : "#" + (Long.parseLong(found.group(1)) + 1_000_003)));
                out.write('\n');
            }
        }
        return file;
    }

    private static String edited(String attributes, boolean shape) {
        String bare = attributes.replaceFirst("(,#\\d+),#\\d+,", "$1,\\$,");
        return (shape || !NAME.matcher(attributes).find()) && !bare.equals(attributes)
                ? bare
                : NAME.matcher(attributes).replaceFirst("$1 revised'");
    }
}
