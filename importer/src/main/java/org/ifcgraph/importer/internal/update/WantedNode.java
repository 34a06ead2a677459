package org.ifcgraph.importer.internal.update;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/**
 * A node as a fresh import would write it.
 *
 * @param edges the relationships that start at it
 */
record WantedNode(long stepId, Editor.Content content, List<Shortcuts.Edge> edges) {
    private static final Map<String, Object> INVERSE = Map.of(Names.INVERSE, true);

    /** So far without relationships or shortcuts. */
    static WantedNode of(NodeRow row, Model model) {
        Map<String, Object> properties = new LinkedHashMap<>();
        row.forEach(model.name(), model.loadId(), properties::put);
        return new WantedNode(row.stepId(), new Editor.Content(row.kind().labels(), properties), new ArrayList<>(2));
    }

    WantedNode withoutEdges() {
        return new WantedNode(stepId, content, List.of());
    }

    void add(ShortcutChange<Long> shortcuts) {
        shortcuts.properties().forEach((key, value) -> content.properties().put(key, requireNonNull(value)));
        edges.addAll(shortcuts.create());
    }

    /** Adds the reference that starts at it. */
    void addReference(Edges.Cursor edge, Mapping mapping) {
        edges.add(reference(edge, mapping));
    }

    static Shortcuts.Edge reference(Edges.Cursor edge, Mapping mapping) {
        String key = edge.key();
        return new Shortcuts.Edge(
                mapping.edgeKind(edge.kind()).type(),
                mapping.stepId(edge.to()),
                key == null ? Map.of() : Map.of(key, edge.value()));
    }

    /** Adds the inverses of the reference that ends at it. */
    void addInverses(Edges.Cursor edge, Mapping mapping) {
        edges.addAll(inverses(edge, mapping));
    }

    static List<Shortcuts.Edge> inverses(Edges.Cursor edge, Mapping mapping) {
        long referrer = mapping.stepId(edge.from());
        return mapping.edgeKind(edge.kind()).inverses().stream()
                .map(type -> new Shortcuts.Edge(type, referrer, INVERSE))
                .toList();
    }

    static long fingerprint(Shortcuts.Edge edge) {
        return Fingerprint.edge(edge.type(), edge.toStepId(), edge.properties());
    }

    static long fingerprint(StoredEdge edge) {
        return Fingerprint.edge(
                edge.type(), edge.end().isInstance() ? edge.end().stepId() : -1, edge.properties());
    }
}
