package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.importer.Contents.gzip;
import static org.ifcgraph.importer.Contents.zip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    private static final String EMPTY = Fixtures.file("IFC4", "");

    @TempDir
    Path folder;

    static Stream<Arguments> foreign() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("hello", "not an IFC file"),
                Arguments.of("<?xml version='1.0'?><ifcXML/>", "ifcXML"),
                Arguments.of("{\"type\": \"ifcJSON\"}", "ifcJSON"),
                Arguments.of("{\"header\": {\"ifcxVersion\": \"alpha\"}}", "IFC5"),
                Arguments.of("version https://git-lfs.example/spec/v1", "Git LFS"),
                Arguments.of(Fixtures.file("IFC9", ""), "unknown schema 'IFC9'"),
                Arguments.of(Fixtures.file("AUTOMOTIVE_DESIGN { 1 0 10303 214 }", ""), "another protocol"),
                Arguments.of(EMPTY.replace("(('IFC4'))", "($)"), "names no schema"),
                Arguments.of("PK\u0003\u0004 and no more", "zip archive is damaged"),
                Arguments.of(
                        Fixtures.file("IFC4", "#1=A(" + "(".repeat(100_000)),
                        "line 8, #1: the depth of nested lists is past the limit of 64"),
                Arguments.of(Fixtures.file("IFC4", "#99999999999999999999=A();"), "63 bits"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("foreign")
    void aRefusalSaysWhatTheFileIs(String content, String verdict) throws IOException {
        assertThat(refusal(content.getBytes(UTF_8))).contains("file.ifc", verdict);
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(dryRun(folder.resolve("gone.ifc")).failure().orElseThrow())
                .hasMessageContaining("gone.ifc: no such file");
    }

    @Test
    void anOverlongStringOrListIsRefused() throws IOException {
        assertThat(refusal(Fixtures.file("IFC4", "#1=A('" + "x".repeat(65 << 20) + "');")
                        .getBytes(UTF_8)))
                .contains("#1", "string", "67,108,864");
        assertThat(refusal(Fixtures.file("IFC4", "#1=A((" + "1,".repeat(20_000_000) + "1));")
                        .getBytes(UTF_8)))
                .contains("#1", "20,000,000");
    }

    @Test
    void aZipMustHoldOneModelAndNotExpandWithoutEnd() throws IOException {
        assertThat(refusal(zip(Map.of("a.ifc", EMPTY, "b.ifc", EMPTY)))).contains("2 models");
        assertThat(refusal(zip(Map.of("a/a.ifc", EMPTY, "b/c/b.ifc", EMPTY)))).contains("2 models");
        assertThat(refusal(zip(Map.of("a.txt", "", "b.png", "")))).contains("no .ifc file");
        assertThat(refusal(zip(Map.of("a.ifcxml", "<ifcXML/>", "b.png", "")))).contains("ifcXML");
        assertThat(refusal(zip(Map.of("a.ifc", " ".repeat(101 << 20))))).contains("expands past the limit");
    }

    @Test
    void aGzipArchiveIsCheckedAsAZipIs() throws IOException {
        byte[] flipped = gzip(EMPTY);
        flipped[flipped.length - 6] ^= 1;

        assertThat(refusal(flipped)).contains("gzip archive is damaged");
        assertThat(refusal(gzip("<ifcXML/>"))).contains("ifcXML");
        assertThat(refusal(gzip(" ".repeat(101 << 20)))).contains("expands past the limit");
    }

    @Test
    void litterInAZipIsPassedOver() throws IOException {
        Path file = Files.write(
                folder.resolve("a.ifczip"),
                zip(Map.of("__MACOSX/._a.ifc", "x", "._a.ifc", "x", "dir/A.IFC", EMPTY, ".DS_Store", "")));

        assertThat(dryRun(file).status()).isEqualTo(ImportReport.Status.CHECKED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"encodings.ifc", "quirks/with-attachments.ifczip"})
    void anyInputEndsInAResultOrOurOwnError(String name) throws IOException {
        Fuzz.run(Files.readAllBytes(Fixtures.ifc(name)), 1500, bytes -> {
            try {
                dryRun(Files.write(folder.resolve("fuzz.ifc"), bytes))
                        .failure()
                        .ifPresent(failure -> assertThat(failure)
                                .hasMessageContaining("fuzz.ifc")
                                .hasMessageNotContaining("changed while"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"text,false", "text,true", "gzip,false", "gzip,true", "zip,true"})
    void soDoesAnyInputNearTheTolerancesAndUnderSalvage(String form, boolean salvage) throws IOException {
        String text = Fixtures.file("IFC4X3_DEV_1a2b3c4", """
                #1=IFCMATERIAL('(\\S\\')',$,'it's') // it's #2=A();
                #2=IFCDIRECTION((-nan(ind).,inf.))\\N\\;;/* #3=A(); *
                /#3=IFCMATERIAL('\\S\\'', 1',$,$);#6=IFCMATERIAL('C:\\S\\',$,'C:\\S\\')
                ENDSEC;DATA('b',('IFC4'));HEADER;
                #4=IFCPIXELTEXTURE(.T.,.F.,$,$,$,1,1,1,("0F\\F\\F"));#5=(A(#1)B('\\S\\''));""");
        byte[] valid = form.equals("text")
                ? text.getBytes(UTF_8)
                : form.equals("gzip") ? gzip(text) : zip(Map.of("a.ifc", text, "lib/b.ifc", EMPTY));
        ImportOptions options = ImportOptions.defaults().withSalvage(salvage);

        assertThat(Contents.properties(Contents.read(folder, valid, options))).hasSize(6);
        Fuzz.run(valid, form.equals("text") ? 1000 : 200, bytes -> {
            try {
                IfcFile file = Contents.read(folder, bytes, options);
                assertThat(Contents.properties(file)).hasSize((int) file.model().instances());
            } catch (IfcGraphException refusal) {
                assertThat(refusal).hasMessageContaining("file.ifc").hasMessageNotContaining("changed while");
            }
        });
    }

    private String refusal(byte[] content) throws IOException {
        return dryRun(Files.write(folder.resolve("file.ifc"), content))
                .failure()
                .orElseThrow()
                .getMessage();
    }

    private static ImportReport dryRun(Path file) {
        return IfcImporter.dryRun(List.of(file), ImportOptions.defaults(), ImportListener.NONE)
                .get(0);
    }
}
