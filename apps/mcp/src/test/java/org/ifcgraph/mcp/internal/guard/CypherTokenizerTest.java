package org.ifcgraph.mcp.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CypherTokenizerTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            RETURN 'a.b(' // c.d(                 | RETURN '
            RETURN "it\\"s" + 1.5                 | RETURN ' + 0
            CALL db /* x */ . `labels` ()         | CALL db.labels ( )
            RETURN d.`Pset_DoorCommon.FireRating` | RETURN d.Pset_DoorCommon.FireRating
            R\\u0045TURN x[1..2]                  | RETURN x [ 0 . . 0 ]
            """)
    void namesAreJoinedAndStringsAndCommentsGo(String cypher, String tokens) {
        assertThat(String.join(" ", CypherTokenizer.of(cypher))).isEqualTo(tokens);
    }
}
