package org.ifcgraph.resolver.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.resolver.internal.plan.PathPlan;

/**
 * Renders a plan as one Cypher statement. Labels, relationship types and keys come from the schema. Everything else is
 * a parameter.
 */
public final class Renderer {

    /** What the statement returns. */
    public enum Output {
        /** A row for each root: model, stepId, ifcType, GlobalId and values. */
        VALUES,
        /** Like {@link #VALUES}, but each plain value also names the instance that holds it. */
        DETAILS,
        /** One row: the number of roots and of values. */
        COUNTS
    }

    private static final String ROOT = "root";

    /**
     * Neo4j searches all the join orders of consecutive MATCH clauses, which takes many seconds for a long path. It does not search across
     * a WITH clause that has a SKIP.
     */
    private static final int STEPS_PLANNED_TOGETHER = 8;

    private final PathPlan plan;
    private final Variables scope = new Variables();
    private final ValueRenderer values;

    private Renderer(PathPlan plan, Output output) {
        this.plan = plan;
        this.values = new ValueRenderer(scope, plan, output == Output.DETAILS);
    }

    public static Statement render(PathPlan plan, String edition, RootLookup start, Output output) {
        Renderer renderer = new Renderer(plan, output);
        String roots = renderer.roots(start, edition);
        String found = "COLLECT {\n" + Variables.indent(renderer.traversal()) + "}";
        return renderer.scope.statement(
                output == Output.COUNTS
                        ? roots + "\nWITH size(" + found + ") AS found\nRETURN count(*) AS roots, sum(found) AS values"
                        : roots + "\nWITH root, root.model AS model, root.stepId AS stepId ORDER BY model, stepId"
                                + "\nRETURN model, stepId, root.ifcType AS ifcType, root.GlobalId AS GlobalId, " + found
                                + " AS values");
    }

    private String roots(RootLookup start, String edition) {
        if (start instanceof RootLookup.Node node) {
            return "MATCH (root) WHERE elementId(root) = " + scope.shared("root", node.elementId());
        }
        if (start instanceof RootLookup.OfType all) {
            Pairs loads = pairs(all.loads(), edition);
            return loads.clauses() + "MATCH (root:"
                    + ConditionRenderer.labels(plan.roots().orElseThrow()) + ") WHERE " + loads.haveRoot();
        }
        RootLookup.Ids ids = (RootLookup.Ids) start;
        Pairs loads = pairs(ids.loads(), edition);
        List<String> seeks = new ArrayList<>();
        if (!ids.stepIds().isEmpty() || ids.globalIds().isEmpty()) {
            seeks.add("UNWIND " + loads.list()
                    + " AS load\nMATCH (root:IfcInstance) USING INDEX root:IfcInstance(model, stepId)\n"
                    + "WHERE root.model = load[0] AND root.stepId IN " + scope.shared("stepIds", ids.stepIds())
                    + " AND root.loadId = load[1]");
        }
        if (!ids.globalIds().isEmpty()) {
            seeks.add("MATCH (root:IfcInstance) USING INDEX root:IfcInstance(GlobalId)\nWHERE root.GlobalId IN "
                    + scope.shared("globalIds", ids.globalIds()) + " AND " + loads.haveRoot());
        }
        return loads.clauses()
                + (seeks.size() == 1
                        ? seeks.get(0)
                        : "CALL (" + loads.variable() + ") {\n"
                                + Variables.indent(
                                        List.of(seeks.get(0), "RETURN root", "UNION", seeks.get(1), "RETURN root"))
                                + "}");
    }

    /**
     * The loads in scope, as the pairs of name and loadId that their nodes carry.
     *
     * @param clauses those that must come before {@code list} is used
     */
    private record Pairs(String clauses, String list) {
        String haveRoot() {
            return "[root.model, root.loadId] IN " + list;
        }

        /** What a subquery must import. */
        String variable() {
            return clauses.isEmpty() ? "" : list;
        }
    }

    private Pairs pairs(LoadFilter loads, String edition) {
        if (loads instanceof LoadFilter.Known known) {
            List<List<Object>> pairs = known.models().stream()
                    .map(model -> List.<Object>of(model.name(), model.loadId()))
                    .toList();
            return new Pairs("", scope.shared("loads", pairs));
        }
        String names = ((LoadFilter.Current) loads)
                .model()
                .map(name -> "IN " + scope.shared("models", List.of(name)))
                .orElse("IS NOT NULL");
        return new Pairs(
                "MATCH (m:IfcModel) USING INDEX m:IfcModel(name)\nWHERE m.name " + names
                        + " AND m.state = 'complete' AND m.edition = " + scope.shared("edition", edition)
                        + "\nWITH collect([m.name, m.loadId]) AS loads\n",
                "loads");
    }

    /**
     * Returns one row for each value of one root. The rows are sorted by the list positions along the path, outermost
     * first.
     */
    private List<String> traversal() {
        List<String> lines = new ArrayList<>();
        List<String> order = new ArrayList<>();
        String node = ROOT;
        int taken = 0;
        for (PathPlan.Step step : plan.steps()) {
            if (++taken % STEPS_PLANNED_TOGETHER == 0) {
                lines.add("WITH * SKIP 0");
            }
            if (step instanceof PathPlan.Follow follow) {
                String owner = node;
                node = union(
                        follow.sources().stream()
                                .map(source -> new RelationshipRenderer(scope).nodes(source, owner))
                                .toList(),
                        owner,
                        lines,
                        order);
            } else {
                lines.add("WITH * WHERE " + new ConditionRenderer(scope).one(((PathPlan.Keep) step).condition(), node));
            }
        }
        String owner = node;
        String value = plan.values().isEmpty()
                ? values.instance(node)
                : union(
                        plan.values().stream()
                                .map(source -> values.read(source, owner))
                                .toList(),
                        owner,
                        lines,
                        order);
        String sort = order.isEmpty() ? "" : " ORDER BY " + String.join(", ", order);
        if (!sort.isEmpty() && plan.operations().stream().anyMatch(PathPlan.Flatten.class::isInstance)) {
            // The members of a single list have no positions of their own to sort by.
            lines.add("WITH *" + sort);
            sort = "";
        }
        for (PathPlan.Operation operation : plan.operations()) {
            value = values.operation(lines, operation, value);
        }
        lines.add("RETURN " + (plan.typeNames() ? "{type: 'STRING', value: " + value + ".type}" : value) + " AS found"
                + sort);
        return lines;
    }

    private String union(List<Clauses> sources, String owner, List<String> lines, List<String> order) {
        if (sources.isEmpty()) {
            lines.add("WITH * WHERE false");
            return owner;
        }
        if (sources.size() == 1) {
            lines.addAll(sources.get(0).lines());
            Optional.of(sources.get(0).order()).filter(key -> !key.isEmpty()).ifPresent(order::add);
            return sources.get(0).member();
        }
        String member = scope.variable("member");
        String place = scope.variable("place");
        List<String> branches = new ArrayList<>();
        for (Clauses source : sources) {
            if (!branches.isEmpty()) {
                branches.add("UNION ALL");
            }
            branches.addAll(source.lines());
            branches.add("RETURN %s AS %s, %s AS %s"
                    .formatted(source.member(), member, source.order().isEmpty() ? "1" : source.order(), place));
        }
        lines.add("CALL (" + owner + ") {\n" + Variables.indent(branches) + "}");
        order.add(place);
        return member;
    }
}
