package org.ifcgraph.validation.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.SchemaTable;
import org.ifcgraph.validation.IfcValidator;
import org.ifcgraph.validation.Rules;
import org.ifcgraph.validation.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evaluator on a small schema of our own. */
class EvaluatorTest {
    private static final String SCHEMA = """
            SCHEMA Toy;
            TYPE Size = REAL; WHERE Positive : SELF > 0.; END_TYPE;
            TYPE Colour = ENUMERATION OF (RED, GREEN); END_TYPE;
            TYPE Anything = SELECT (Size, Thing); END_TYPE;
            ENTITY Thing; Label : OPTIONAL STRING(5); Next : OPTIONAL Thing; Sizes : LIST [1:3] OF Size; Tint : Colour;
            DERIVE Count : INTEGER := SIZEOF(Sizes); Depth : INTEGER := Next.Depth + 1;
            INVERSE Before : SET [0:1] OF Thing FOR Next;
            UNIQUE UR1 : Label;
            WHERE Probe : %s;
            END_ENTITY;
            ENTITY Special SUBTYPE OF (Thing); END_ENTITY;
            FUNCTION Total (Values : LIST OF REAL) : REAL;
              LOCAL Sum : REAL := 0.; END_LOCAL;
              REPEAT i := 1 TO HIINDEX(Values); IF Values[i] > 100. THEN ESCAPE; END_IF; Sum := Sum + Values[i]; END_REPEAT;
              RETURN (Sum);
            END_FUNCTION;
            FUNCTION Word (Tint : Colour) : STRING;
              CASE Tint OF RED : RETURN ('red'); OTHERWISE : RETURN (?); END_CASE;
            END_FUNCTION;
            FUNCTION Forever (Seed : INTEGER) : LOGICAL; REPEAT WHILE TRUE; ; END_REPEAT; RETURN (TRUE); END_FUNCTION;
            RULE Few FOR (Special); WHERE WR1 : SIZEOF(Special) < 2; END_RULE;
            END_SCHEMA;
            """;

    @TempDir
    Path folder;

    private List<Violation> validate(String rule, String instances) throws IOException {
        Path schema = Files.writeString(folder.resolve("Toy.exp"), SCHEMA.formatted(rule));
        Path model = Files.writeString(folder.resolve("toy.ifc"), Fixtures.file("TOY", instances));
        return IfcValidator.with(Rules.at(schema))
                .validate(IfcFile.read(model, ImportOptions.defaults().withSchema(Schemas.read(schema))))
                .violations()
                .stream()
                .filter(each -> each.kind() != Violation.Kind.HEADER)
                .toList();
    }

    /** A rule is only broken if it is FALSE, so the expression and its negation together tell all three values apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Count = 2                                        # TRUE
            1 + 2 * 3 ** 2 = 19                              # TRUE
            7 DIV 2 + 7 MOD 2 = 4                            # TRUE
            Label = 'a'                                      # UNKNOWN
            (Label = 'a') OR TRUE                            # TRUE
            (Label = 'a') AND FALSE                          # FALSE
            (Label = 'a') XOR TRUE                           # UNKNOWN
            EXISTS(Label)                                    # FALSE
            NVL(Label, 'b') = 'b'                            # TRUE
            Sizes[3] > 0.                                    # UNKNOWN
            {1. < Sizes[1] <= 1.5}                           # TRUE
            SIZEOF(QUERY(s <* Sizes | s > 2.)) = 1           # TRUE
            'TOY.THING' IN TYPEOF(SELF)                      # TRUE
            'TOY.ANYTHING' IN TYPEOF(Sizes[1])               # TRUE
            'TOY.SPECIAL' IN TYPEOF(Next)                    # FALSE
            SIZEOF(USEDIN(SELF, 'TOY.THING.NEXT')) = 0       # TRUE
            Total(Sizes) = 4.                                # TRUE
            Word(Tint) = 'red'                               # TRUE
            Word(Colour.GREEN) = 'red'                       # UNKNOWN
            Tint IN [Colour.GREEN]                           # FALSE
            SIZEOF([1, 2, 3] * [2, 3, 4]) = 2                # TRUE
            1. / 0. > 0.                                     # UNKNOWN
            """)
    void anExpressionHasThreeValues(String expression, String expected) throws IOException {
        String thing = "#1=SPECIAL($,$,(1.5,2.5),.RED.);";

        assertThat(validate(expression, thing)).hasSize(expected.equals("FALSE") ? 1 : 0);
        assertThat(validate("NOT (" + expression + ")", thing))
                .hasSize(expected.equals("TRUE") ? 1 : 0)
                .noneMatch(each -> each.message().contains("could not"));
    }

    @Test
    void aCycleOrAnEndlessLoopIsReportedAndNeverPassed() throws IOException {
        String cycle = "#1=THING($,#1,(1.),.RED.);";

        assertThat(validate("Depth > 0", cycle))
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("could not be evaluated", "cycle");
        assertThat(validate("Forever(1)", cycle))
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("could not be evaluated", "steps");
        assertThat(validate("Missing(1)", cycle))
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("could not be evaluated", "Missing");
    }

    @Test
    void aUsersOwnSchemaGivesEveryKindOfCheck() throws IOException {
        assertThat(validate("TRUE", """
                        #1=SPECIAL('same',#3,(1.,-2.),.RED.);
                        #2=SPECIAL('same',#3,(1.,2.,3.,4.),.RED.);
                        #3=THING('too long',$,(1.),.BLUE.);"""))
                .extracting(each -> each.kind() + " " + each.rule())
                .containsExactly(
                        "RULE Size.Positive",
                        "ATTRIBUTE Thing.Sizes",
                        "UNIQUE Thing.UR1",
                        "ATTRIBUTE Thing.Label",
                        "ATTRIBUTE Thing.Tint",
                        "INVERSE Thing.Before",
                        "RULE Few.WR1");
    }

    @Test
    void aDamagedSchemaIsRefusedOrHasProblemsAndNothingElse() {
        String valid = SCHEMA.formatted("SIZEOF(QUERY(s <* Sizes | {0. < s < Total([1., 2. : 3])})) = Count");
        Fuzz.run(valid.getBytes(UTF_8), 1500, bytes -> {
            try {
                ExpressFile file = ExpressFile.parse("toy", new String(bytes, UTF_8));
                Schema schema = Schemas.fromTable("toy", SchemaTable.write(file.facts()));
                assertThat(new Program("toy", file, schema, file.constraints()).problems())
                        .allMatch(problem -> problem.startsWith("toy"));
            } catch (IfcGraphException e) {
                assertThat(e.getMessage()).contains("toy");
            }
        });
    }

    @Test
    void everyRuleOfEveryEditionCompiles() {
        for (String edition : Schemas.editions()) {
            ExpressFile file = ExpressFile.read(Fixtures.shared("express/" + edition + ".exp"));

            assertThat(new Program(edition, file, Schemas.edition(edition), file.constraints()).problems())
                    .as(edition)
                    .isEmpty();
        }
    }
}
