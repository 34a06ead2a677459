package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.importer.ImportListener.Phase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A kill and a full disk at each step of a drop that writes the store anew. {@code DatabaseSwapTest} has its last moves. */
@DisabledOnOs(OS.WINDOWS)
class DropCrashTest {
    /** It copies what stays, and then starts the copy and indexes it. */
    static final List<Phase> STEPS = List.of(Phase.CLEARING, Phase.INDEXING);

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path original;
    private static State before;

    private record State(List<String> models, List<String> kept, List<String> dropped) {
        static State of(Path home) {
            try (LocalStore store = LocalStore.take(home).orElseThrow()) {
                return new State(
                        store.open().graph().models().stream().map(Model::name).toList(),
                        GraphDump.of(store.open().database(), "encodings"),
                        GraphDump.of(store.open().database(), "sample"));
            }
        }

        State afterTheDrop() {
            return new State(List.of("encodings"), kept, List.of());
        }
    }

    @BeforeAll
    static void fillAStore() {
        original = shared.resolve("store");
        run("import", Fixtures.sample(), Fixtures.ifc("encodings.ifc"), "--store", original)
                .succeeded();
        before = State.of(original);
        assertThat(List.of(before.kept(), before.dropped())).noneMatch(List::isEmpty);
    }

    private Path copy(Path home, String name) {
        Ran.copy(home, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void aKillAtAnyStepLeavesBothModels() {
        Path home = copy(original, "store");

        assertThat(InterruptedDrop.run(home, "sample", step -> copy(home, step.name())))
                .isEqualTo(STEPS);

        assertThat(State.of(home)).isEqualTo(before.afterTheDrop());
        for (Phase step : STEPS) {
            Path killed = folder.resolve(step.name());
            assertThat(killed.resolve("ifcgraph-unfinished")).exists();
            assertThat(State.of(killed)).as("%s", step).isEqualTo(before);
            assertThat(killed.resolve("ifcgraph-unfinished")).doesNotExist();
        }
    }

    @ParameterizedTest
    @FieldSource("STEPS")
    @Slow
    void aFullDiskAtAnyStepLeavesBothModelsOrTheDropIsDoneInPlace(Phase step) throws IOException {
        SmallDisk disk = new SmallDisk(folder, 100);

        Ran ran = disk.run(original, Ran.jvm(InterruptedDrop.class.getName(), disk.store(), "sample", step));

        assertThat(ran.err()).contains("Filled: No space", ran.code() == 0 ? "changed in place" : "is full");
        assertThat(State.of(disk.after())).as(ran.err()).isEqualTo(ran.code() == 0 ? before.afterTheDrop() : before);
    }
}
