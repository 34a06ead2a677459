package org.ifcgraph.resolver.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.resolver.internal.plan.AttributeSource;

/** Renders the Cypher that reads an attribute which is stored as relationships. */
record RelationshipRenderer(Variables scope) {

    Clauses nodes(AttributeSource source, String owner) {
        ConditionRenderer conditions = new ConditionRenderer(scope);
        String edge = scope.variable("r");
        String node = scope.variable("n");
        List<String> lines = new ArrayList<>();
        if (!source.owners().isEmpty()) {
            lines.add("WITH *" + Variables.where(conditions.all(source.owners(), owner)));
        }
        String match = "MATCH (%s)-[%s:%s]->(%s)".formatted(owner, edge, Names.quote(source.attribute()), node);
        List<String> tests = conditions.members(source.members(), owner, node);
        String order = order(source.form(), edge, node);
        List<String> positions =
                source.positions().stream().map(scope::position).toList();
        boolean inverse = source.form() == AttributeSource.Form.INVERSE;
        if (!positions.isEmpty() && (inverse || !tests.isEmpty())) {
            // Relationships store no position among the members that a name selected, or among inverses, so collect and
            // index them.
            String picked = scope.variable("n");
            List<String> found = new ArrayList<>(List.of(picked + " IS NOT NULL"));
            positions.stream().skip(1).forEach(position -> found.add(position + " = 1"));
            lines.add("WITH *, COLLECT { %s%s RETURN %s ORDER BY %s }[%s - 1] AS %s%s"
                    .formatted(
                            match,
                            Variables.where(tests),
                            node,
                            order.isEmpty() ? node + ".stepId" : order,
                            positions.get(0),
                            picked,
                            Variables.where(found)));
            return new Clauses(lines, picked, "");
        }
        boolean nested = source.form() == AttributeSource.Form.NESTED_REFERENCES;
        for (int i = 0; i < positions.size(); i++) {
            String place =
                    nested ? "coalesce(%s[%d], 1)".formatted(order, i) : i == 0 && !order.isEmpty() ? order : "1";
            tests.add(place + " = " + positions.get(i));
        }
        lines.add(match + Variables.where(tests));
        return new Clauses(lines, node, positions.isEmpty() || nested ? order : "");
    }

    /** A file may give several referrers where the schema allows one, so every inverse is sorted. */
    private static String order(AttributeSource.Form form, String edge, String node) {
        return switch (form) {
            case REFERENCES -> Variables.property(edge, Names.POSITION);
            case REFERENCE_OR_SET -> "coalesce(" + Variables.property(edge, Names.POSITION) + ", 1)";
            case NESTED_REFERENCES -> Variables.property(edge, Names.POSITIONS);
            case INVERSE -> Variables.property(node, Names.STEP_ID);
            default -> "";
        };
    }
}
