package org.ifcgraph.ids;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final IfcFile SAMPLE = IfcFile.read(Fixtures.sample());

    @TempDir
    Path folder;

    private static String sample() throws IOException {
        return Files.readString(Cases.sampleRules()).replace("Handover", "Übergabe");
    }

    private static void assertIsTheSample(Ids ids) {
        assertThat(ids.specifications().get(0).title()).isEqualTo("Übergabe rules");
        assertThat(ids.check(SAMPLE)).extracting(Verdict::failed).containsExactly(1L, 2L, 0L, 0L);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,UTF-8",
        "UTF-8,false,utf-16",
        "UTF-16LE,true,UTF-8",
        "UTF-16BE,true,UTF-16",
        "UTF-16LE,false,UTF-16",
        "UTF-32LE,true,UTF-32",
        "windows-1252,false,windows-1252"
    })
    void theBytesCountForMoreThanTheDeclaration(String saved, boolean marked, String declared) throws IOException {
        String text =
                (marked ? "\uFEFF" : "") + sample().replace("UTF-8", declared).replace("\n", "\r\n");
        assertIsTheSample(Ids.read(Files.write(folder.resolve("a.ids"), text.getBytes(Charset.forName(saved)))));
    }

    @Test
    void prefixesCommentsBlankLinesAndADraftOfTheSameShapeChangeNothing() throws IOException {
        String text = sample().replaceAll("<(/?)(?!xs:)(\\w)", "<$1n0:$2")
                .replace(
                        "xmlns=",
                        "xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:schemaLocation='x missing/0.9.7/ids.xsd' xmlns:n0=")
                .replace("xs:", "xsd:")
                .replace(":xs=", ":xsd=")
                .replace("IFCDOOR", "IFC<!-- a comment --><![CDATA[DOOR]]>");
        assertIsTheSample(Ids.parse("a", "\n\n" + text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCDOOR | IFCDOR | 8 | IFC has no entity 'IFCDOR'. Did you mean 'IFCDOOR'?
            IFCDOOR | IfcDoor | 8 | as 'IFCDOOR'
            IFCLABEL | IFCLABLE | 11 | IFC has no data type 'IFCLABLE'
            dataType | datatype | 11 | Did you mean 'dataType'?
            dataType="IFCLABEL" | cardinality="maybe" | 11 | Use required, optional or prohibited
            <baseName>.*</baseName> | `` | 11 | needs a <baseName>
            <simpleValue>FireRating</simpleValue> | FireRating | 13 | cannot hold bare text
            EI\\( | EI(?i)( | 14 | is not valid in XML Schema
            xs:pattern | xs:totalDigits | 14 | <totalDigits> cannot be in <restriction>
            xs:pattern | xs:minInclusive | 14 | which is no number
            xs:pattern | xs:maxLength | 14 | which is no count
            IFC4 | IFC5 | 6 | has the ifcVersion 'IFC5'
            minOccurs="1" | minOccurs="2" | 7 | has minOccurs '2'
            <entity>.*</entity> | `` | 7 | needs at least one facet
            </property> | </propert> | 15 | not well-formed XML
            <requirements> | <requirements><attribute><name><simpleValue>IsDefinedBy</simpleValue></name></attribute> | 10 | no attribute 'IsDefinedBy' that a file holds
            ifcVersion | minOccurs="1" ifcVersion | 6 | The file is IDS 0.9.6 or older
            """)
    void aSlipIsRefusedWithItsFileLineAndSpecification(String pattern, String slip, int line, String cause)
            throws IOException {
        String text = sample().replaceFirst(pattern, slip);
        assertThatThrownBy(() -> Ids.parse("a.ids", text).check(SAMPLE))
                .isInstanceOf(IfcGraphException.class)
                .hasMessageStartingWith("a.ids, line " + line + ", specification 'Doors resist fire for an hour': ")
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsNoUsableFileIsRefused() throws IOException {
        Path secret = Files.writeString(folder.resolve("other.txt"), "private");
        String draft =
                sample().replace("<ids ", "<ids schemaLocation='x ids_09.xsd' ").replace("baseName", "name");
        Map.of(
                        "<!DOCTYPE ids [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><ids>&e;</ids>",
                        "no DOCTYPE",
                        "<a>".repeat(100_000),
                        "nested 32 deep at most",
                        " ".repeat(17 << 20),
                        "16 MB at most",
                        "",
                        "not well-formed XML",
                        "<html/>",
                        "this is no IDS file",
                        Cases.document(""),
                        "at least one <specification>",
                        Fixtures.file("IFC4", ""),
                        "this is an IFC model",
                        draft,
                        "The file is IDS 0.9:")
                .forEach((text, cause) -> assertThatThrownBy(() -> Ids.parse("a.ids", text))
                        .isInstanceOf(IfcGraphException.class)
                        .hasMessageStartingWith("a.ids")
                        .hasMessageContaining(cause));
        Path legacy = Files.writeString(folder.resolve("a.ids"), sample(), ISO_8859_1);
        assertThatThrownBy(() -> Ids.read(legacy)).hasMessageContaining("line 3: this is not UTF-8 text");
        assertThatThrownBy(() -> Ids.read(folder.resolve("none.ids"))).hasMessageContaining("no such file");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
        Random random = new Random(1);
        List<String> words = List.of(sample().split("(?=[<>\" ])"));
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            List<String> damaged = new ArrayList<>(words);
            damaged.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
            try {
                assertThat(Ids.parse("a.ids", String.join("", damaged)).specifications())
                        .isNotEmpty();
            } catch (IfcGraphException e) {
                assertThat(e).hasMessageStartingWith("a.ids, line ");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 299);
    }
}
