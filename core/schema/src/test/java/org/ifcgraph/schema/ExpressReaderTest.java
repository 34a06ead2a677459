package org.ifcgraph.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.schema.shared.ExpressFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressReaderTest {
    private static final String SHOP = """
            (* a remark (* within a remark *) ENTITY Ghost; *)
            schema Shop 'v1';
            TYPE Label = STRING(20) FIXED; WHERE w : SELF <> 'END_TYPE;'; END_TYPE;
            TYPE Colour = ENUMERATION OF (red, Green); END_TYPE; -- tail remark;
            TYPE Any = SELECT (label, THING); END_TYPE;
            ENTITY Thing ABSTRACT SUPERTYPE OF (ONEOF (Box));
              name, code : OPTIONAL LABEL;
              part : OPTIONAL Thing;
            INVERSE Holder : SET [0:1] OF box FOR contents;
            END_ENTITY;
            ENTITY Box SUBTYPE OF (thing);
              SELF\\Thing.part : Box;
              Contents : LIST [1:?] OF UNIQUE SET OF Any;
            DERIVE SELF\\Thing.code : Label := 'a;b'; Size : INTEGER := 1;
            UNIQUE one : name, SELF\\Thing.part; Contents;
            WHERE w : TRUE; Size > 1.E-5;
            END_ENTITY;
            FUNCTION f : INTEGER; FUNCTION g : INTEGER; RETURN (1); END_FUNCTION; RETURN (g); END_FUNCTION;
            END_SCHEMA;
            """;

    @Test
    void readsDeclarations() {
        Schema shop = read(SHOP);
        Entity box = shop.entity("box").orElseThrow();

        assertThat(shop.declarations())
                .extracting(Declaration::name)
                .containsExactly("Label", "Colour", "Any", "Thing", "Box");
        assertThat(box.attributes())
                .extracting(each -> each.name() + ":" + each.type() + (each.derived() ? "*" : ""))
                .containsExactly("Name:Label", "Code:Label*", "Part:Box", "Contents:LIST OF SET OF Any");
        assertThat(box.inverses()).containsExactly(new Inverse("Holder", "Thing", "Box", "Contents", true));
        assertThat(box.derivedAttributes()).containsExactly("Code", "Size");
    }

    @Test
    void readsBoundsWidthsAndUniqueRules() {
        assertThat(ExpressFile.parse("shop.exp", SHOP).constraints().toTable()).isEqualTo("""
                limits Box.Contents 1:?:unique 0:?
                limits Label width:20:fixed
                limits Thing.Holder 0:1
                unique Box One Name Part
                unique Box UR2 Contents
                """);
    }

    @Test
    void keepsRulesAndFunctionsAsTextWithTheirLines() {
        assertThat(ExpressFile.parse("shop.exp", SHOP).excerpts())
                .extracting(each ->
                        each.line() + " " + each.part() + " " + each.owner() + "." + each.name() + " " + each.text())
                .containsExactly(
                        "3 WHERE Label.w SELF <> 'END_TYPE;'",
                        "14 DERIVED Box.Code Label := 'a;b'",
                        "14 DERIVED Box.Size INTEGER := 1",
                        "16 WHERE Box.w TRUE",
                        "16 WHERE Box.WR2 Size > 1.E-5",
                        "18 FUNCTION .f : INTEGER; FUNCTION g : INTEGER; RETURN (1); END_FUNCTION; RETURN (g); END_FUNCTION");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TYPE A = B; END_TYPE;|B is used but not declared",
                "TYPE A = B; END_TYPE; TYPE B = LIST OF A; END_TYPE;|circular",
                "ENTITY A SUBTYPE OF (A); END_ENTITY;|circular",
                "ENTITY A; x REAL; END_ENTITY;|line 1: expected : but found 'REAL'"
            })
    void refusesABrokenSchemaWithItsCause(String body, String cause) {
        assertThatThrownBy(() -> read("SCHEMA S; " + body + " END_SCHEMA;"))
                .isInstanceOf(IfcGraphException.class)
                .hasMessageContainingAll("shop.exp", cause);
    }

    @Test
    void anyInputEndsInASchemaOrOurOwnError() {
        Fuzz.run(SHOP.getBytes(ISO_8859_1), 5000, bytes -> {
            try {
                String table = read(new String(bytes, ISO_8859_1)).toTable();
                assertThat(Schemas.fromTable("again", table).toTable()).isEqualTo(table);
            } catch (IfcGraphException refusal) {
                assertThat(refusal).hasMessageStartingWith("shop.exp");
            }
        });
    }

    private static Schema read(String text) {
        return new Schema("shop", ExpressFile.parse("shop.exp", text).facts(), false);
    }
}
