package org.ifcgraph.importer.internal.own;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.StoredEdge;

/** What users have added to some nodes of a model: relationships, and labels and properties. */
public record UserData(List<Link> links, List<UserMarks.Mark> marks) {
    private static final int LISTED = 20;

    /** A user's relationship. An annotated one may be the model's own, to which the user has added properties. */
    public record Link(StoredEdge edge, boolean annotated) {
        @Override
        public String toString() {
            return edge.toString();
        }
    }

    /** Those of a whole model and its catalog node. */
    public static UserData of(
            CatalogEntry model, boolean shortcuts, boolean withMarks, UserDataSearch search, Editor editor) {
        RelationshipOrigins provenance = new RelationshipOrigins(model, shortcuts);
        List<StoredEdge> suspects = new ArrayList<>(search.relationships(provenance));
        List<UserMarks.Mark> marks = new ArrayList<>();
        editor.catalog(model.loadId()).ifPresent(catalog -> {
            suspects.addAll(editor.outgoing(model.loadId(), List.of(catalog.id())));
            suspects.addAll(editor.fromOutside(model.loadId(), List.of(catalog.id())));
            UserMarks.ofCatalog(catalog, model).filter(any -> withMarks).ifPresent(marks::add);
        });
        if (withMarks) {
            UserMarks marking = new UserMarks(model.schema());
            search.nodes(marking, node -> marking.ofInstance(node).ifPresent(marks::add));
        }
        Map<String, Link> links = new LinkedHashMap<>();
        for (StoredEdge edge : suspects) {
            RelationshipOrigins.Maker maker = provenance.of(edge);
            if (maker != RelationshipOrigins.Maker.IFCGRAPH) {
                links.put(edge.id(), new Link(edge, maker == RelationshipOrigins.Maker.USER_OR_BOTH));
            }
        }
        return new UserData(List.copyOf(links.values()), marks);
    }

    public boolean isEmpty() {
        return links.isEmpty() && marks.isEmpty();
    }

    /** Refuses a drop if there are any relationships. */
    public void requireNoLinks(String model) {
        refuse(links, "Dropping", model, "");
    }

    static void refuse(List<Link> lost, String action, String model, String reason) {
        if (!lost.isEmpty()) {
            throw new IfcGraphException(action + " model '" + model + "' would lose " + lost.size()
                    + (lost.size() == 1 ? " relationship that is" : " relationships that are") + " not its own" + reason
                    + ". Remove or move them, or use --force."
                    + lost.stream()
                            .map(link -> "\n  " + link)
                            .sorted()
                            .limit(LISTED)
                            .collect(Collectors.joining())
                    + (lost.size() > LISTED ? "\n  and " + (lost.size() - LISTED) + " more" : ""));
        }
    }

    /** What to say when the transaction that carries these over meets the database's memory limit. */
    public IfcGraphException tooMany(String model) {
        String relationships = links.size() + (links.size() == 1 ? " relationship" : " relationships");
        String nodes = "labels and properties on " + marks.size();
        return new IfcGraphException("Model '" + model + "' cannot be replaced, and is as it was: your "
                + (marks.isEmpty()
                        ? relationships + " to it"
                        : links.isEmpty()
                                ? nodes + " of its nodes"
                                : relationships + " to it, and your " + nodes + " of its nodes,")
                + " must move to the new model in one transaction, and that is over the database's transaction memory"
                + " limit. Raise db.memory.transaction.max and dbms.memory.transaction.total.max, or the heap if they"
                + " are not set; or remove some of yours first"
                + (marks.isEmpty() ? "." : ". With --discard-own the labels and properties are left behind."));
    }
}
