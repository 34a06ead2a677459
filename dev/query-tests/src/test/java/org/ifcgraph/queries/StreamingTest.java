package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results over Bolt, which arrive in requests of changing size. */
@Timeout(120)
class StreamingTest {
    private final Graph graph = Graph.of(TestNeo4j.driver());

    private static Statement numbers(int count) {
        return Statement.of("UNWIND range(1, $count) AS n RETURN n").with("count", count);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100, 101, 10_100, 25_000})
    void everyRowComesOnceAndInOrder(int count) {
        assertThat(graph.stream(numbers(count)).toList().stream()
                        .mapToLong(row -> row.integer("n"))
                        .toArray())
                .isEqualTo(LongStream.rangeClosed(1, count).toArray());
    }

    @Test
    void aFailureComesAfterTheRowsBeforeIt() {
        List<Row> read = new ArrayList<>();
        try (Rows rows = graph.stream(Statement.of("UNWIND range(500, 0, -1) AS n RETURN 1 / n"))) {
            assertThatThrownBy(() -> rows.forEach(read::add))
                    .isInstanceOf(DatabaseException.class)
                    .hasMessageContaining("by zero");
        }
        assertThat(read).hasSizeBetween(499, 500);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 150})
    void aWriteThatIsClosedEarlyRunsToItsEndOrFails(int read) {
        Statement write = Statement.of("UNWIND range(300, $last, -1) AS n CREATE (:Streamed {run: $run}) RETURN 1 / n")
                .with("run", read);

        assertThatThrownBy(() -> readSome(write.with("last", 0), read)).hasMessageContaining("by zero");
        readSome(write.with("last", 1), read);

        assertThat(graph.write(Statement.of("MATCH (n:Streamed {run: $run}) DELETE n RETURN 1")
                        .with("run", read)))
                .hasSize(300);
    }

    private void readSome(Statement statement, int count) {
        try (Rows rows = graph.execute(statement)) {
            Iterator<Row> each = rows.iterator();
            for (int i = 0; i < count; i++) {
                each.next();
            }
        }
    }

    @Test
    void aVisitRunsAStatementWhileItReadsAnother() {
        try (ReadTransaction visit = ((ReadTransaction.Host) graph).beginRead(Duration.ofMinutes(1));
                Rows outer = visit.graph().stream(numbers(300))) {
            assertThat(outer.stream()
                            .filter(row -> row.integer("n") % 100 == 1)
                            .map(row -> visit.graph().read(numbers(150)).size())
                            .toList())
                    .containsExactly(150, 150, 150);
        }
    }
}
