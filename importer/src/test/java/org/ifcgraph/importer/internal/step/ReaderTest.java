package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
    private static final String POINT = "#1=IFCCARTESIANPOINT((0.,1.));";

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'a''b\\\\c'                    | a'b\\c                  | false
            '\\X\\E4\\S\\d'                | ää                      | false
            '\\PE\\\\S\\0\\PA\\\\S\\0'     | А°                      | false
            '\\X4\\0001F3E0\\X0\\'         | 🏠                      | false
            '\\X2\\D83C\\X0\\\\X2\\DFE0\\X0\\' | 🏠                  | false
            '\\S\\''                       | §                       | false
            '\\S\\'' 1'                    | § 1                     | false
            '\\S\\', x'                    | §, x                    | false
            '\\X2\\00E4\\X0\\\\S\\'x'      | ä§x                     | false
            '(\\S\\')'                     | (§)                     | false
            '\\S\\',$,\\S\\');'            | §,$,§);                 | false
            '\\S\\', 1, 2'                 | §, 1, 2                 | false
            '\\S\\'/* 3'                   | §/* 3                   | false
            '\\S\\'', 12'                  | §, 12                   | false
            '\\S\\'''                      | §                       | false
            'a\\N\\b'                      | ab                      | false
            'C:\\S\\'                      | C:\\S\\                 | true
            'ends in \\'                   | ends in \\              | true
            '\\X2\\00E\\X0\\ \\X\\E4'      | \\X2\\00E\\X0\\ ä       | true
            '\\X2\\00E4'                   | \\X2\\00E4              | true
            '\\X2\\D83C\\X0\\'             | \\X2\\D83C\\X0\\        | true
            '\\X4\\FFFFFFFF\\X0\\'         | \\X4\\FFFFFFFF\\X0\\    | true
            'it's 5' long'                 | it's 5' long            | true
            """)
    void aStringDecodesAndItsDamageStaysInsideIt(String written, String text, boolean warns) throws IOException {
        assertThat(read("#1=A(" + written + ",$,'next');\n#2=B();"))
                .containsExactly(
                        List.of(new StepValue.Text(text), StepValue.Absent.UNSET, new StepValue.Text("next")),
                        List.of());
        assertThat(warnings.toList()).hasSize(warns ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e5|100000.",
                "+1.|1.",
                ".5|0.5",
                "-.5E-1|-0.05",
                "1.5D2|150.",
                "1.E|1.",
                "-0.|-0.",
                "007|7",
                "- 5|-5",
                "# 12|#12",
                ". t .|.T.",
                "9223372036854775807|9223372036854775807",
                "99999999999999999999|99999999999999999999",
                "NaN|NaN",
                "-nan(ind)|-nan(ind)",
                "1.E999|1.E999",
                "ifcLabel ( 'a' )|IFCLABEL('a')",
                "\"0ff\"|\"0FF\"",
                "(1,,2,)|(1,$,2)"
            })
    void aLooselyWrittenValueIsRead(String written, String value) throws IOException {
        assertThat(StepText.of(read("#1=A(" + written + ");").get(0).get(0))).isEqualTo(value);
    }

    @Test
    void aLineBreakMayStandAnywhere() throws IOException {
        String file =
                Fixtures.file("IFC4", "#12=IFCX('it''s \\X2\\00E4\\X0\\',-1.25E3,#12,.TRUE.,IFCREAL(1.),\"0F\");");
        List<List<StepValue>> whole = read(file.getBytes(UTF_8), null);

        for (int at = 0; at < file.length(); at++) {
            String broken = file.substring(0, at) + "\r\n" + file.substring(at);
            assertThat(read(broken.getBytes(UTF_8), null)).as(broken).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void aUnicodeFileIsKnownByItsFirstBytes(String charset, boolean mark) throws IOException {
        String text = "Vägg 🏠".repeat(30_000);
        byte[] file = ((mark ? "\uFEFF" : "") + Fixtures.file("IFC4", "#1=A('" + text + "');")).getBytes(charset);

        assertThat(read(file, null)).containsExactly(List.of(new StepValue.Text(text)));
        assertThat(warnings.toList()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Стена", "Shift_JIS,表示ソ"})
    void aGivenEncodingDecodesRawBytesBeforeEscapes(Charset charset, String text) throws IOException {
        assertThat(read(Fixtures.file("IFC4", "#1=A('" + text + "');").getBytes(charset), charset))
                .containsExactly(List.of(new StepValue.Text(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anErrorNamesFileLineAndInstanceWithAnyLineEnding(String ending) {
        byte[] file = Fixtures.file("IFC4", POINT + "\n/* two\nlines */\n#2=A(1 2);")
                .replace("\n", ending)
                .getBytes(UTF_8);

        assertThatThrownBy(() -> read(file, null))
                .hasMessageStartingWith("test.ifc, line 11, #2: expected ',' or ')' but found '2'.");
    }

    @Test
    void aStringThatIsNeverClosedDoesNotSwallowTheNextInstance() {
        assertThatThrownBy(() -> read("#1=A('open,$);\n#2=A('x',$);")).hasMessageContaining("#1 (from line 8)");
    }

    @Test
    void severalDataSectionsAndSignaturesAreRead() throws IOException {
        String file = Fixtures.file("IFC4", POINT + "ENDSEC;DATA('second',('IFC4'));#2=A();")
                + "SIGNATURE\nMIIG/+'a==\nENDSEC;\n\u001a";

        assertThat(read(file.getBytes(UTF_8), null)).hasSize(2);
        assertThat(warnings.toList()).isEmpty();
    }

    @Test
    void aFileCutOffAnywhereBeforeItsDataIsClosedIsRefusedAsThat() {
        String file = Fixtures.file("IFC4", "#1=IFCX('a''b',(1.5E-3,#1),/* c */.T.,IFCREAL(1.),\"0F\");");

        for (int end = "ISO-10303-21".length(); end < file.lastIndexOf("ENDSEC;") + "ENDSEC;".length(); end++) {
            byte[] cut = file.substring(0, end).getBytes(UTF_8);
            assertThatThrownBy(() -> read(cut, null))
                    .as(file.substring(0, end))
                    .hasMessageContainingAll("cut off", "--salvage");
        }
    }

    @Test
    void sparseIdsAcrossManyBlocksAreAllFound() throws IOException {
        String instances = LongStream.range(0, 40_000)
                .mapToObj(i -> "#" + (i << 40) + "=A(" + i + ");")
                .collect(Collectors.joining("\n"));
        StepFile file = scan(Fixtures.file("IFC4", instances).getBytes(UTF_8), null);

        assertThat(file.spans()).hasSizeGreaterThan(1);
        assertThat(IntStream.range(0, 40_000)).allMatch(i -> file.index().find((long) i << 40) == i);
        assertThat(file.index().find(5)).isEqualTo(-1);
        assertThat(read(instances).get(39_999)).containsExactly(new StepValue.Int(39_999));
    }

    @Test
    void aFileThatChangesBetweenThePassesIsRefused() throws IOException {
        StepFile file = scan(Fixtures.file("IFC4", POINT).getBytes(UTF_8), null);
        Files.writeString(folder.resolve("test.ifc"), Fixtures.file("IFC4", POINT + POINT));

        assertThatThrownBy(() -> decode(file)).hasMessageContaining("changed while it was read");
    }

    private List<List<StepValue>> read(String instances) throws IOException {
        return read(Fixtures.file("IFC4", instances).getBytes(UTF_8), null);
    }

    private List<List<StepValue>> read(byte[] bytes, Charset encoding) throws IOException {
        return decode(scan(bytes, encoding));
    }

    private StepFile scan(byte[] bytes, Charset encoding) throws IOException {
        return StepFile.scan(
                new StepSource(Files.write(folder.resolve("test.ifc"), bytes), "test.ifc", encoding),
                header -> {},
                fraction -> {});
    }

    private List<List<StepValue>> decode(StepFile file) {
        file.warnings().forEach(warning -> warnings.add(warning.kind(), 0, 0, ""));
        List<List<StepValue>> instances = new ArrayList<>();
        try (Blocks blocks = file.blocks()) {
            for (Blocks.Block block = blocks.next(); block != null; block = blocks.next()) {
                block.decode(record -> true, warnings, (record, values) -> instances.add(values));
            }
        }
        return instances;
    }
}
