package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.neo4j.io.fs.FileUtils;

/** The benchmark's models, made on first use, and its scratch folders. */
record Workspace(Path root, Path corpus) {
    private static final Pattern STRING_OR_ID = Pattern.compile("'[^']*+'|#(\\d+)");
    private static final long IDS_PER_COPY = 2_000_000;

    Path work(String name) {
        return root.resolve("dev/benchmark/target/work").resolve(name);
    }

    /** A path at which nothing is. */
    Path fresh(String name) throws IOException {
        FileUtils.deleteDirectory(work(name));
        return work(name);
    }

    /** A store with the Institute in it so many times. The cases of one run share it, unless one deletes it. */
    Path store(int copies) throws IOException {
        Path store = work("store-" + copies);
        if (!Files.exists(store)) {
            run(ifcgraph("import", institute(copies), "--store", store));
        }
        return store;
    }

    Path office() {
        return corpus.resolve("Office_A_20110811.ifc");
    }

    /** One file with the Institute in it so many times, renumbered. */
    Path institute(int copies) throws IOException {
        return institute("institute-", copies, copy -> UnaryOperator.identity());
    }

    /** The same, with the copies side by side and not on top of each other, and each with GlobalIds of its own. */
    Path campus(int copies) throws IOException {
        return institute(
                "campus-",
                copies,
                copy -> instances -> instances
                                .replaceAll("\\('([0-3][\\w$]{19})[\\w$]{2}',#", "('$1" + (10 + copy) + "',#")
                                .replace("IFCLOCALPLACEMENT($,", "IFCLOCALPLACEMENT(#1999997,")
                        + "#1999997=IFCLOCALPLACEMENT($,#1999998);\n#1999998=IFCAXIS2PLACEMENT3D(#1999999,$,$);\n#1999999=IFCCARTESIANPOINT(("
                        + copy % 10 * 200 + ".," + copy / 10 * 200 + ".,0.));\n");
    }

    private Path institute(String name, int copies, Function<Integer, UnaryOperator<String>> edit) throws IOException {
        Path file = work(name + copies + ".ifc");
        if (!Files.exists(file)) {
            String text;
            try (ZipFile zip =
                    new ZipFile(corpus.resolve("AC20-Institute-Var-2.ifczip").toFile())) {
                text = new String(
                        zip.getInputStream(zip.entries().nextElement()).readAllBytes(), ISO_8859_1);
            }
            int start = text.indexOf("DATA;") + "DATA;".length();
            int end = text.lastIndexOf("ENDSEC;");
            try (Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
                out.write(text, 0, start);
                for (int copy = 0; copy < copies; copy++) {
                    out.write(shifted(edit.apply(copy).apply(text.substring(start, end)), copy * IDS_PER_COPY));
                }
                out.write(text, end, text.length() - end);
            }
        }
        return file;
    }

    /** Some instances, with a number added to every id. */
    static String shifted(String instances, long shift) {
        return STRING_OR_ID
                .matcher(instances)
                .replaceAll(found -> found.group(1) == null ? "$0" : "#" + (Long.parseLong(found.group(1)) + shift));
    }

    /** 1,000 triangulated meshes of 1,000 points and 2,000 triangles each, with coordinates at full precision. */
    Path meshes() throws IOException {
        Path file = work("meshes.ifc");
        if (!Files.exists(file)) {
            Random random = new Random(1);
            try (Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
                out.write(
                        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
                for (int id = 1; id < 2000; id += 2) {
                    out.write("#" + id + "=IFCCARTESIANPOINTLIST3D("
                            + triples(1000, () -> 1 + 100 * random.nextDouble()) + ");\n");
                    out.write("#" + (id + 1) + "=IFCTRIANGULATEDFACESET(#" + id + ",$,.T.,"
                            + triples(2000, () -> 1 + random.nextInt(1000)) + ",$);\n");
                }
                out.write("ENDSEC;\nEND-ISO-10303-21;\n");
            }
        }
        return file;
    }

    private static String triples(int count, Supplier<Number> next) {
        return Stream.generate(() -> "(" + next.get() + "," + next.get() + "," + next.get() + ")")
                .limit(count)
                .collect(Collectors.joining(",", "(", ")"));
    }

    /** The launcher with these arguments. */
    ProcessBuilder ifcgraph(Object... arguments) {
        return process(List.of(root.resolve("ifcgraph").toString()), arguments);
    }

    /** Times the launcher with these arguments. */
    Race.Runner timed(Object... arguments) {
        return () -> run(ifcgraph(arguments)).seconds();
    }

    /** The same with a heap of 2 GB. */
    Race.Runner inSmallHeap(Object... arguments) {
        ProcessBuilder command = ifcgraph(arguments);
        command.environment().put("JAVA_OPTS", "-Xmx2g");
        return () -> run(command).seconds();
    }

    /** The model in an archive, for a program that reads no archive. */
    Path unpacked(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return Files.write(
                    work(String.valueOf(archive.getFileName()).replace(".ifczip", ".ifc")),
                    zip.getInputStream(zip.entries().nextElement()).readAllBytes());
        }
    }

    /** A JVM with this one's class path. */
    ProcessBuilder java(Object... arguments) {
        return process(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "--add-opens=java.base/java.io=ALL-UNNAMED",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path")),
                arguments);
    }

    ProcessBuilder process(List<String> program, Object... arguments) {
        return new ProcessBuilder(
                        Stream.concat(program.stream(), Arrays.stream(arguments).map(String::valueOf))
                                .toList())
                .redirectErrorStream(true)
                .redirectOutput(work("last.log").toFile());
    }

    /** How long a process took, and the most memory that it had resident. */
    record Usage(double seconds, long megabytes) {}

    Usage run(ProcessBuilder command) throws IOException {
        long start = System.nanoTime();
        Process process = command.start();
        long kilobytes = 0;
        try {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                kilobytes = Math.max(kilobytes, peak(process));
            }
        } catch (InterruptedException e) {
            process.destroy();
            throw new IOException(e);
        }
        // A check that finds something exits with 3.
        if (process.exitValue() != 0 && process.exitValue() != 3) {
            throw new IOException(command.command() + " failed:\n" + Files.readString(work("last.log")));
        }
        return new Usage((System.nanoTime() - start) / 1e9, kilobytes >> 10);
    }

    private static long peak(Process process) {
        try {
            Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
