package org.ifcgraph.importer.internal.enrich;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.file.FileModel;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.StepFile;

/**
 * A model's shortcuts, worked out from its file, for a writer that writes each node once. It keeps the file's text from
 * the writer's own pass, and holds back the nodes that can have shortcuts until that has ended.
 */
public final class FileShortcuts {
    /** Takes a node that was held back, with what it is to have besides. */
    @FunctionalInterface
    public interface Writer {
        void write(NodeRow row, ShortcutChange<Long> shortcuts) throws IOException;
    }

    private static final int HEAP_PER_BYTE = 8;

    private final Derivation derivation;
    private final FileModel.Builder file;
    private final BitSet carrierKinds = new BitSet();
    private final Map<Long, NodeRow> held = new ConcurrentHashMap<>();
    private ShortcutCounts tally = ShortcutCounts.NONE;

    private FileShortcuts(Mapping mapping, ShortcutChoice choice) {
        this.derivation = new Derivation(choice);
        this.file = new FileModel.Builder(mapping);
        for (int kind = 0; kind < mapping.file().entityNames().size(); kind++) {
            carrierKinds.set(kind, derivation.isCarrier(mapping.nodeKind(kind).labels()));
        }
    }

    /** Empty if the model is to have none. */
    public static Optional<FileShortcuts> of(Mapping mapping, ShortcutChoice choice) {
        return choice.any() ? Optional.of(new FileShortcuts(mapping, choice)) : Optional.empty();
    }

    /** Whether the heap can spare the room for the text of these files. Else shortcuts must come from the store. */
    public static boolean fit(List<Mapping> files) {
        return files.stream()
                        .flatMap(mapping -> mapping.file().spans().stream())
                        .mapToLong(StepFile.Span::length)
                        .sum()
                < Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    /** The pass to write from. */
    public Pass pass() {
        return file.pass();
    }

    /** Takes each batch of the pass, from any thread, and gives the nodes that can be written at once. */
    public List<NodeRow> sift(Pass.Batch batch) {
        file.add(batch);
        List<NodeRow> plain = new ArrayList<>(batch.nodes().size());
        for (NodeRow row : batch.nodes()) {
            if (carrierKinds.get(row.kind().code())) {
                held.put(row.stepId(), row);
            } else {
                plain.add(row);
            }
        }
        return plain;
    }

    /** Gives the writer the other nodes, once the pass has ended. */
    public EnrichReport finish(Model model, ImportListener listener, Writer writer) {
        derivation.run(file.build(model, List.of()).forOnePass(), listener, wanted -> {
            ShortcutChange<Long> change = ShortcutChange.fresh(wanted);
            try {
                writer.write(requireNonNull(held.remove(wanted.stepId())), change);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            tally = tally.plus(change.tally());
        });
        if (!held.isEmpty()) {
            throw new IllegalStateException("The rules passed over " + held.size() + " instances");
        }
        return derivation.report(model.name(), tally);
    }
}
