package org.ifcgraph.resolver.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.resolver.internal.plan.Condition;

/** Renders the conditions on a node as Cypher. */
record ConditionRenderer(Variables scope) {

    /** The tests of an attribute's member. */
    List<String> members(List<Condition> conditions, String owner, String member) {
        List<String> tests = new ArrayList<>();
        for (Condition condition : conditions) {
            tests.add(
                    condition instanceof Condition.SetNamed set
                            ? "(%1$s.Name = %3$s OR %2$s.Name = %3$s)"
                                    .formatted(member, owner, scope.parameter("name", set.name()))
                            : one(condition, member));
        }
        return tests;
    }

    List<String> all(List<Condition> conditions, String node) {
        return conditions.stream()
                .map(condition -> one(condition, node))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    String one(Condition condition, String node) {
        if (condition instanceof Condition.IsA isA) {
            // Hide the test from the planner. Otherwise it would start from a rare label and work back to the root.
            return isA.branches().isEmpty() ? "false" : "coalesce(" + node + ":" + labels(isA) + ")";
        }
        if (condition instanceof Condition.IsFirst first) {
            return scope.position(first.position()) + " = 1";
        }
        if (condition instanceof Condition.HoldsNoInstances none) {
            return "NOT EXISTS { (" + node + ")-[:" + Names.quote(none.attribute()) + "]->() }";
        }
        if (condition instanceof Condition.HoldsType holds) {
            return Variables.property(node, AttributeKeys.of(holds.attribute()).type()) + " = "
                    + scope.parameter("type", holds.type());
        }
        return named((Condition.Named) condition, node);
    }

    static String labels(Condition.IsA isA) {
        return isA.branches().stream()
                .map(branch -> Names.quote(branch.label())
                        + branch.except().stream()
                                .map(label -> "&!" + Names.quote(label))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("|"));
    }

    private String named(Condition.Named named, String node) {
        String name = scope.parameter("name", named.name());
        List<String> ways = new ArrayList<>();
        for (Condition.NameAttribute attribute : named.attributes()) {
            List<String> tests = all(attribute.owners(), node);
            tests.add(0, Variables.property(node, attribute.attribute()) + " = " + name);
            ways.add(String.join(" AND ", tests));
        }
        if (named.byPropertySet()) {
            ways.add("EXISTS { (%s)-[:RelatingPropertyDefinition]->(%s) WHERE %2$s.Name = %3$s }"
                    .formatted(node, scope.variable("set"), name));
        }
        return ways.isEmpty() ? "false" : ways.size() == 1 ? ways.get(0) : "(" + String.join(" OR ", ways) + ")";
    }
}
