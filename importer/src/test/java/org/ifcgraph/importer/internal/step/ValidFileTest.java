package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.fixtures.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No tolerance changes how a valid file is read. The files are valid, and made of what looks like each fault. */
class ValidFileTest {
    private static final List<String> TRAPS = List.of(
            "§",
            "§",
            "§",
            "'",
            "'",
            "\\",
            "\\S\\",
            ",",
            ")",
            ");",
            "(",
            "$",
            " ",
            "//",
            "/*",
            "*/",
            "#1=A(",
            "#2",
            ";",
            "ENDSEC;",
            "HEADER;",
            "END-ISO-10303-21;",
            "nan(ind).",
            "\"",
            "S",
            "I",
            "0",
            "Ü",
            "\\N\\",
            "*",
            "/");

    private final Random random = new Random(Fuzz.seed());
    private final StringBuilder out = new StringBuilder();

    @Test
    void aValidFileGivesItsValuesAndNoWarning(@TempDir Path folder) throws IOException {
        for (int round = 0; round < Fuzz.rounds(1500); round++) {
            List<List<StepValue>> written = file();
            String text = wrapped(List.of(0, 0, 3, 72).get(random.nextInt(4)));
            Path path = Files.writeString(folder.resolve("valid.ifc"), text, UTF_8);
            try {
                assertThat(read(path, round % 2 == 0)).isEqualTo(written);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Round " + round + " failed on:\n" + text, e);
            }
        }
    }

    private static List<List<StepValue>> read(Path path, boolean salvage) {
        StepFile file = StepFile.scan(new StepSource(path, "valid.ifc", null, salvage), header -> {}, fraction -> {});
        Warnings warnings = new Warnings();
        HeldText held = new HeldText(file);
        List<List<StepValue>> instances = new ArrayList<>();
        try (Blocks blocks = file.blocks()) {
            for (Blocks.Block block = blocks.next(); block != null; block = blocks.next()) {
                block.decode(record -> true, warnings, (record, values) -> instances.add(values));
                held.add(block);
            }
        }
        HeldText.Reader reader = held.reader();
        for (int record = instances.size() - 1; record >= 0; record--) {
            assertThat(reader.read(record)).isEqualTo(instances.get(record));
        }
        assertThat(file.warnings()).isEmpty();
        assertThat(warnings.toList()).isEmpty();
        assertThat(file.salvaged()).isFalse();
        assertThat(file.header().schemas()).containsExactly("IFC4");
        return instances;
    }

    private List<List<StepValue>> file() {
        out.setLength(0);
        tokens("ISO-10303-21;", "HEADER;", "FILE_NAME");
        list(0);
        tokens(";", "FILE_SCHEMA", "(", "(", "'IFC4'", ")", ")", ";", "ENDSEC;");
        List<List<StepValue>> instances = new ArrayList<>();
        for (int sections = 1 + random.nextInt(2); sections > 0; sections--) {
            tokens("DATA");
            if (random.nextBoolean()) {
                tokens("(");
                text();
                tokens(",", "(", "'IFC4'", ")", ")");
            }
            tokens(";");
            for (int count = random.nextInt(5); count > 0; count--) {
                tokens("#" + (instances.size() + 1), "=", pick("A", "HEADER", "ENDSEC", "!OWN", "NAN"));
                instances.add(list(0));
                tokens(";");
            }
            tokens("ENDSEC;");
        }
        tokens("END-ISO-10303-21;", pick("", "SIGNATURE MII//+a== ENDSEC;"));
        return instances;
    }

    private List<StepValue> list(int depth) {
        List<StepValue> members = new ArrayList<>();
        tokens("(");
        for (int count = random.nextInt(5); count > 0; count--) {
            members.add(value(depth + 1));
            tokens(count > 1 ? "," : "");
        }
        tokens(")");
        return members;
    }

    private StepValue value(int depth) {
        int number = random.nextInt(1000);
        return switch (random.nextInt(depth < 3 ? 14 : 12)) {
            case 0 -> token("$", StepValue.Absent.UNSET);
            case 1 -> token("*", StepValue.Absent.DERIVED);
            case 2 -> token("#" + number, new StepValue.Reference(number));
            case 3 -> token("-" + number, new StepValue.Int(-number));
            case 4 -> token(number + ".E+1", new StepValue.Real(number * 10.0));
            case 5 -> {
                String literal = pick("T", "NAN", "INF", "E1", "ENDSEC");
                yield token("." + literal + ".", new StepValue.Literal(literal));
            }
            case 6 -> token(pick("\"0FF\"", "\"0F\\N\\F\""), new StepValue.Binary("0FF"));
            case 12 -> new StepValue.Items(list(depth));
            case 13 -> {
                tokens("IFCLABEL", "(");
                StepValue typed = new StepValue.Typed("IFCLABEL", value(depth + 1));
                yield token(")", typed);
            }
            default -> text();
        };
    }

    private StepValue text() {
        String text = traps();
        StringBuilder written = new StringBuilder("'");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            written.append(
                    switch (c) {
                        case '§' -> pick("\\S\\'", "\\S\\'", "\\PA\\\\S\\'", "\\X\\A7");
                        case 'Ü' -> pick("\\S\\\\", "\\X2\\00DC\\X0\\");
                        case '\'', '\\' -> "" + c + c;
                        default -> pick("", "", "", "\\F\\") + c;
                    });
        }
        return token(written + "'", new StepValue.Text(text));
    }

    private String traps() {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(6); count > 0; count--) {
            text.append(TRAPS.get(random.nextInt(TRAPS.size())));
        }
        return text.toString();
    }

    private StepValue token(String token, StepValue value) {
        tokens(token);
        return value;
    }

    private void tokens(String... tokens) {
        for (String token : tokens) {
            out.append(token);
            while (random.nextInt(5) == 0) {
                out.append(
                        switch (random.nextInt(40)) {
                            case 0 -> " ".repeat(5000);
                            case 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 ->
                                "/*" + traps().replace("*/", "* /").replaceAll("[§Ü]", "'") + "*/";
                            default -> pick(" ", "\t", "\f", "\n", "\\N\\", "\\F\\");
                        });
            }
        }
    }

    /** With a line break after about every {@code width} characters, wherever that falls. */
    private String wrapped(int width) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < out.length(); i++) {
            text.append(out.charAt(i));
            if (width > 0 && random.nextInt(width) == 0) {
                text.append(pick("\n", "\r\n", "\r"));
            }
        }
        return text.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
