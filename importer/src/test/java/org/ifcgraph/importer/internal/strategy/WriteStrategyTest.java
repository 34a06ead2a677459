package org.ifcgraph.importer.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.importer.internal.strategy.WriteStrategy.Way.BULK_IMPORT;
import static org.ifcgraph.importer.internal.strategy.WriteStrategy.Way.CHANGES;
import static org.ifcgraph.importer.internal.strategy.WriteStrategy.Way.CHANGES_WITHOUT_SAMPLE;
import static org.ifcgraph.importer.internal.strategy.WriteStrategy.Way.IN_PLACE;
import static org.ifcgraph.importer.internal.strategy.WriteStrategy.Way.REBUILD;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.importer.internal.strategy.WriteStrategy.RebuildPolicy;
import org.ifcgraph.importer.internal.strategy.WriteStrategy.Size;
import org.ifcgraph.importer.internal.strategy.WriteStrategy.Step;
import org.ifcgraph.importer.internal.strategy.WriteStrategy.Target;
import org.junit.jupiter.api.Test;

class WriteStrategyTest {
    private static final Target SERVER = new WriteStrategy.RunningDatabase();
    private static final Size SMALL = new Size(1_000, 3_000);
    private static final Size LARGE = new Size(1_000_000, 3_000_000);

    private static Target store(Size size, RebuildPolicy policy) {
        return new WriteStrategy.PrivateStore(size, policy);
    }

    private static List<Step> replace(Target target, Size model, boolean force) {
        return WriteStrategy.forImport(target, model.nodes(), Optional.of(model), force);
    }

    @Test
    void anEmptyStoreTakesTheBatchImporter() {
        assertThat(WriteStrategy.forImport(new WriteStrategy.EmptyStore(), 5, Optional.empty(), false))
                .extracting(Step::way)
                .containsExactly(BULK_IMPORT);
    }

    @Test
    void aRunningDatabaseIsNeverRebuilt() {
        assertThat(WriteStrategy.forImport(SERVER, LARGE.nodes(), Optional.empty(), false))
                .extracting(Step::way)
                .containsExactly(IN_PLACE);
        assertThat(replace(SERVER, LARGE, false))
                .extracting(Step::way)
                .containsExactly(CHANGES, IN_PLACE, CHANGES_WITHOUT_SAMPLE);
        assertThat(WriteStrategy.forDrop(SERVER, LARGE)).extracting(Step::way).containsExactly(IN_PLACE);
    }

    @Test
    void aStoreIsRebuiltWhenTheJobChangesMostOfItAndIsLarge() {
        assertThat(replace(store(LARGE, RebuildPolicy.AUTO), LARGE, false))
                .extracting(Step::way)
                .containsExactly(CHANGES, REBUILD, IN_PLACE, CHANGES_WITHOUT_SAMPLE);
        assertThat(WriteStrategy.forDrop(store(LARGE, RebuildPolicy.AUTO), LARGE))
                .extracting(Step::way)
                .containsExactly(REBUILD, IN_PLACE);
        for (Size store : List.of(SMALL, LARGE)) {
            assertThat(replace(store(store, RebuildPolicy.AUTO), SMALL, false))
                    .extracting(Step::way)
                    .doesNotContain(REBUILD);
        }
    }

    @Test
    void manyRelationshipsOfAUsersMakeARebuildTooSlow() {
        Target dense = store(new Size(LARGE.nodes(), 100_000_000), RebuildPolicy.AUTO);

        assertThat(WriteStrategy.forDrop(dense, LARGE)).extracting(Step::way).containsExactly(IN_PLACE);
    }

    @Test
    void forceSkipsTheComparisonAndSaysSo() {
        List<Step> steps = replace(store(LARGE, RebuildPolicy.AUTO), LARGE, true);

        assertThat(steps).extracting(Step::way).containsExactly(REBUILD, IN_PLACE, CHANGES_WITHOUT_SAMPLE);
        assertThat(steps.subList(0, 2)).allMatch(step -> step.reason().startsWith("--force was given"));
    }

    @Test
    void thePolicyOverridesTheSizes() {
        assertThat(replace(store(SMALL, RebuildPolicy.ALWAYS), SMALL, false))
                .extracting(Step::way)
                .containsExactly(REBUILD, CHANGES, IN_PLACE, CHANGES_WITHOUT_SAMPLE);
        assertThat(replace(store(LARGE, RebuildPolicy.NEVER), LARGE, false))
                .extracting(Step::way)
                .doesNotContain(REBUILD);
    }

    @Test
    void theFirstWayThatWorksEndsTheSearchAndTheFirstRefusalIsTheReason() {
        Attempt.Success<WriteStrategy.Way> success = Attempt.inOrder(
                replace(SERVER, SMALL, false),
                way -> way == CHANGES ? new Attempt.Declined<>("too much differs") : new Attempt.Done<>(way));

        assertThat(success).isEqualTo(new Attempt.Success<>(IN_PLACE, "too much differs"));
    }

    @Test
    void whenNoWayWorksTheErrorNamesTheConstraintAndKeepsItsCode() {
        DatabaseException refusal = new DatabaseException("Node already exists", "a code", new RuntimeException());

        assertThatThrownBy(() -> Attempt.inOrder(
                        replace(SERVER, SMALL, false),
                        way -> way == IN_PLACE
                                ? new Attempt.Declined<>("a constraint is in the way", Optional.of(refusal))
                                : new Attempt.Declined<>("it is too large")))
                .hasMessageContainingAll("a constraint is in the way, and it is too large", "Node already exists")
                .isInstanceOfSatisfying(
                        DatabaseException.class,
                        failure -> assertThat(failure.code()).isEqualTo("a code"));
    }
}
