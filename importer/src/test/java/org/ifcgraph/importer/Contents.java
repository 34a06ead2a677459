package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/** Makes files for the reader's tests, and looks into them with no database. */
final class Contents {
    private Contents() {}

    static IfcFile read(Path folder, byte[] content, ImportOptions options) {
        try {
            return IfcFile.read(Files.write(folder.resolve("file.ifc"), content), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every instance's properties, by STEP id. */
    static Map<Long, Map<String, Object>> properties(IfcFile file) {
        Map<Long, Map<String, Object>> all = new TreeMap<>();
        try (Instances model = Openable.open(file)) {
            for (Instance instance : model.of(Names.INSTANCE)) {
                all.put(instance.stepId(), instance.properties());
            }
        }
        return all;
    }

    static List<Warning.Kind> kinds(IfcFile file) {
        return file.warnings().stream().map(Warning::kind).toList();
    }

    static List<String> places(IfcFile file, Warning.Kind kind) {
        List<String> places = new ArrayList<>();
        file.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .forEach(warning -> warning.occurrences().forEach(place -> places.add(place.toString())));
        return places;
    }

    static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
