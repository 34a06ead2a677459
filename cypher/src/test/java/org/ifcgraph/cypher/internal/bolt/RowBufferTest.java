package org.ifcgraph.cypher.internal.bolt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.ifcgraph.cypher.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RowBufferTest {
    private static final int BUDGET = 1 << 20;
    private static final List<Object> LIGHT = List.of(1L);

    /** A little over a quarter of the budget. */
    private static final List<Object> MESH =
            List.of(new Row.Node("4:x:1", List.of(), Map.of("CoordList", Collections.nCopies(11_000, 0.5))));

    private final RowBuffer backlog = new RowBuffer(BUDGET);

    private void pass(long count, List<Object> row) throws InterruptedException {
        for (int i = 0; i < count; i++) {
            assertThat(backlog.demand()).isZero();
            backlog.add(row);
            assertThat(backlog.take()).isSameAs(row);
        }
    }

    @Test
    void theRowsThatAreAskedForFollowTheWeightOfTheLast() throws InterruptedException {
        pass(backlog.demand(), MESH);
        assertThat(backlog.demand()).isEqualTo(3);
        pass(3, LIGHT);
        assertThat(backlog.demand()).isEqualTo(10_000);
    }

    @Test
    void aRowThatIsHeavierThanTheBudgetStillComesAndNoMoreUntilItIsRead() throws InterruptedException {
        List<Object> huge = List.of("x".repeat(2 * BUDGET));
        pass(backlog.demand(), huge);
        assertThat(backlog.demand()).isEqualTo(1);

        backlog.add(huge);

        assertThat(backlog.demand()).isZero();
        assertThat(backlog.take()).isSameAs(huge);
        assertThat(backlog.demand()).isEqualTo(1);
    }

    @Test
    void heavyRowsThatComeUnawaresWaitForTheReader() throws Exception {
        AtomicInteger added = new AtomicInteger();
        FutureTask<Integer> bringing = new FutureTask<>(() -> {
            for (; added.get() < 500; added.incrementAndGet()) {
                backlog.add(MESH);
            }
            backlog.end();
            return added.get();
        });
        new Thread(bringing).start();

        int taken = 0;
        for (; backlog.take() != null; taken++) {
            assertThat(added.get() - taken).isLessThanOrEqualTo(13);
            Thread.sleep(1);
        }

        assertThat(taken).isEqualTo(bringing.get()).isEqualTo(500);
    }

    @Test
    void aReaderWhoIsAwayHoldsNobodyUpForLong() throws InterruptedException {
        for (int i = 0; i < 100; i++) {
            backlog.add(MESH);
        }
        backlog.end();

        for (int i = 0; i < 100; i++) {
            assertThat(backlog.take()).isSameAs(MESH);
        }
        assertThat(backlog.take()).isNull();
    }
}
