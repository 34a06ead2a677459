package org.ifcgraph.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.StoreDestination;
import org.ifcgraph.importer.ImportListener.Phase;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;

/** A drop that writes a store anew, and to which something happens as it begins a step. */
final class InterruptedDrop {
    private InterruptedDrop() {}

    /** Gives the phases that it went through. */
    static List<Phase> run(Path home, String model, Consumer<Phase> atStep) {
        List<Phase> steps = new ArrayList<>();
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            new StoreDestination(store, WriteStrategy.RebuildPolicy.ALWAYS, System.out::println)
                    .drop(model, false, (subject, phase, fraction) -> {
                        if (!steps.contains(phase)) {
                            steps.add(phase);
                            atStep.accept(phase);
                        }
                    });
        }
        return steps;
    }

    /** Takes a store, a model and a phase. At that phase the new database takes all the room that the disk has left. */
    public static void main(String[] arguments) {
        Path home = Path.of(arguments[0]);
        run(home, arguments[1], phase -> {
            if (phase == Phase.valueOf(arguments[2])) {
                fill(home.resolve("ifcgraph-unfinished/ballast"));
            }
        });
    }

    private static void fill(Path file) {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int pages = 0; pages < 1 << 16; pages++) {
                out.write(new byte[4096]);
            }
        } catch (IOException e) {
            System.out.println("Filled: " + e.getMessage());
        }
    }
}
