package org.ifcgraph.editor.internal.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;

/** Reads a sheet from a workbook, a CSV file, or the JSON that the command table writes. */
public final class SheetFiles {
    private SheetFiles() {}

    public static Grid read(Path file) {
        String extension = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        try {
            if (Files.size(file) > Grid.MAX_BYTES) {
                throw Grid.tooLarge(file.toString(), (Grid.MAX_BYTES >> 20) + " MB");
            }
            Grid grid = switch (extension) {
                case "xlsx", "xlsm" -> XlsxSheets.read(file);
                case "csv", "tsv", "txt" -> CsvSheets.read(file);
                case "json" -> json(file);
                default ->
                    throw new IfcGraphException(
                            file + ": a sheet must be an .xlsx, .csv or .json file. Save it in one of those formats.");
            };
            if (grid.header() < 0) {
                throw new IfcGraphException(
                        file
                                + ": no column has the heading GlobalId, so its rows name no objects. Start from a sheet that 'ifcgraph table --editable' has written.");
            }
            return grid;
        } catch (NoSuchFileException e) {
            throw new IfcGraphException(file + ": no such file. Check the path.", e);
        } catch (IOException | UncheckedIOException e) {
            throw new IfcGraphException(
                    file + ": cannot read this sheet ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "). Save it again as .xlsx or .csv.",
                    e);
        }
    }

    private static Grid json(Path file) throws IOException {
        Grid grid = new Grid(file.toString(), false);
        List<String> headings = new ArrayList<>();
        try (MappingIterator<JsonNode> objects =
                new ObjectMapper().readerFor(JsonNode.class).readValues(file.toFile())) {
            for (int number = 1; objects.hasNextValue(); number++) {
                JsonNode object = objects.nextValue();
                if (number == 1) {
                    object.fieldNames().forEachRemaining(headings::add);
                    grid.add(
                            0,
                            headings.stream()
                                    .map(heading -> new Cell(Cell.Form.TEXT, heading))
                                    .toList());
                }
                if (!object.properties().stream().allMatch(member -> headings.contains(member.getKey()))) {
                    throw new IOException("object " + number + " has a key that the first one lacks");
                }
                grid.add(
                        number,
                        headings.stream()
                                .map(heading -> cell(object.path(heading)))
                                .toList());
            }
        }
        if (headings.isEmpty()) {
            grid.add(0, List.of(new Cell(Cell.Form.TEXT, "GlobalId")));
        }
        return grid;
    }

    private static Cell cell(JsonNode value) {
        if (value.isArray()) {
            return new Cell(
                    Cell.Form.UNTYPED, value.valueStream().map(SheetFiles::text).collect(Collectors.joining("; ")));
        }
        return new Cell(
                value.isNumber() ? Cell.Form.NUMBER : value.isBoolean() ? Cell.Form.FLAG : Cell.Form.TEXT, text(value));
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(SheetFiles::text).collect(Collectors.joining(", ", "(", ")"));
        }
        return value.isObject()
                ? value.path("type").asText() + " #" + value.path("stepId").asText()
                : value.asText("");
    }
}
