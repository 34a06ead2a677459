package org.ifcgraph.importer.internal.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprint;

/**
 * A mark, divided by what a node of the new model has room for. What the file or its shortcuts give comes first, and so do
 * the file's entity and an attribute that it leaves unset.
 */
public record MarkMerge(Editor.Content kept, Optional<ReplaceReport.Lost> lost) {
    /** Divides a mark, given what the node has there without it. */
    public static MarkMerge of(UserMarks.Mark mark, Editor.Content there, UserMarks marking) {
        Set<String> reserved = mark.node().isInstance()
                ? marking.imported(String.valueOf(there.properties().get(Names.IFC_TYPE)))
                        .keys()
                : Set.of();
        List<String> labels = new ArrayList<>();
        List<String> lostLabels = new ArrayList<>();
        for (String label : mark.labels()) {
            if (!there.labels().contains(label)) {
                (mark.node().isInstance() && marking.isEntity(label) ? lostLabels : labels).add(label);
            }
        }
        Map<String, Object> properties = new HashMap<>();
        Map<String, Object> lostProperties = new HashMap<>();
        mark.properties().forEach((key, value) -> {
            Object present = there.properties().get(key);
            if (!Fingerprint.same(present, value)) {
                (present != null || reserved.contains(key) ? lostProperties : properties).put(key, value);
            }
        });
        return new MarkMerge(
                new Editor.Content(labels, properties),
                lostLabels.isEmpty() && lostProperties.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Loss.of(
                                new UserMarks.Mark(mark.node(), lostLabels, lostProperties),
                                "the new model has its own value for that")));
    }

    /** What the node has with the mark. */
    public Editor.Content addedTo(Editor.Content there) {
        Map<String, Object> properties = new HashMap<>(there.properties());
        properties.putAll(kept.properties());
        return new Editor.Content(
                Stream.concat(there.labels().stream(), kept.labels().stream()).toList(), properties);
    }
}
