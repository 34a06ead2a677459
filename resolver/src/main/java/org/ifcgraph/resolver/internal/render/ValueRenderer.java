package org.ifcgraph.resolver.internal.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.cypher.shared.value.NestedList;
import org.ifcgraph.cypher.shared.value.TypedList;
import org.ifcgraph.resolver.internal.plan.AttributeSource;
import org.ifcgraph.resolver.internal.plan.PathPlan;

/** Renders values as the maps that a statement returns: {@code {type, value}}, or {@code {type, stepId, elementId}}. */
record ValueRenderer(Variables scope, PathPlan plan, boolean detailed) {

    String instance(String node) {
        return "{type: %1$s.ifcType, stepId: %1$s.stepId, elementId: elementId(%1$s)}".formatted(node);
    }

    Clauses read(AttributeSource source, String owner) {
        if (source.form() == AttributeSource.Form.NESTED_REFERENCES
                && source.positions().isEmpty()
                && source.members().isEmpty()
                && plan.operations().isEmpty()) {
            return rowsOfReferences(source, owner);
        }
        if (source.form().givesInstances()) {
            Clauses nodes = new RelationshipRenderer(scope).nodes(source, owner);
            return new Clauses(nodes.lines(), instance(nodes.member()), nodes.order());
        }
        List<String> lines = new ArrayList<>();
        if (!source.owners().isEmpty()) {
            lines.add("WITH *" + Variables.where(new ConditionRenderer(scope).all(source.owners(), owner)));
        }
        String stored = scope.variable("stored");
        lines.add("WITH *, %s AS %s WHERE %2$s IS NOT NULL"
                .formatted(Variables.property(owner, source.attribute()), stored));
        Deque<Integer> positions = new ArrayDeque<>(source.positions());
        AttributeKeys keys = AttributeKeys.of(source.attribute());
        String type = type(source, owner);
        Clauses read = switch (source.form()) {
            case VALUE -> new Clauses(lines, plain(type, stored, owner), "");
            case TYPED_VALUE ->
                new Clauses(
                        lines,
                        plain("coalesce(" + Variables.property(owner, keys.type()) + ", " + type + ")", stored, owner),
                        "");
            case VALUES -> members(lines, stored, type, owner, positions);
            case NESTED_VALUES -> nested(lines, stored, type, owner, keys, positions);
            default -> typedMembers(lines, stored, owner, keys, positions);
        };
        String value = read.member();
        for (int position : positions) {
            value = operation(lines, new PathPlan.Pick(position), value);
        }
        return new Clauses(lines, value, read.order());
    }

    private String type(AttributeSource source, String owner) {
        Set<String> distinct = new HashSet<>(source.types().values());
        return distinct.size() == 1
                ? scope.parameter("type", distinct.iterator().next())
                : scope.parameter("types", source.types()) + "[" + owner + ".ifcType]";
    }

    private String plain(String type, String value, String owner) {
        return "{type: " + type + ", value: " + value + (detailed ? ", owner: " + owner + ".stepId}" : "}");
    }

    /** Binds an index from 0: each below {@code count}, or the one that the next position asks for. */
    private String index(List<String> lines, String count, Deque<Integer> positions) {
        String index = scope.variable("i");
        lines.add(
                positions.isEmpty()
                        ? "UNWIND range(0, %s - 1) AS %s".formatted(count, index)
                        : "WITH *, %s - 1 AS %s WHERE %2$s < %s"
                                .formatted(scope.position(positions.remove()), index, count));
        return index;
    }

    private Clauses members(List<String> lines, String array, String type, String owner, Deque<Integer> positions) {
        boolean all = positions.isEmpty();
        String index = index(lines, "size(" + array + ")", positions);
        return new Clauses(lines, plain(type, array + "[" + index + "]", owner), all ? index : "");
    }

    private Clauses nested(
            List<String> lines,
            String stored,
            String type,
            String owner,
            AttributeKeys keys,
            Deque<Integer> positions) {
        boolean all = positions.isEmpty();
        NestedList list = new NestedList(stored, scope.variable("width"), scope.variable("offsets"));
        lines.add(list.bind(owner, keys));
        String index = index(lines, list.count(), positions);
        if (all) {
            return new Clauses(lines, plain(type, list.member(index), owner), index);
        }
        String inner = scope.variable("inner");
        lines.add("WITH *, " + list.member(index) + " AS " + inner);
        return members(lines, inner, memberTypes() + "[" + type + "]", owner, positions);
    }

    private Clauses typedMembers(
            List<String> lines, String stored, String owner, AttributeKeys keys, Deque<Integer> positions) {
        TypedList list =
                new TypedList(stored, scope.variable("types"), scope.variable("offsets"), scope.variable("places"));
        lines.add(list.bind(owner, keys));
        String index = index(lines, list.count(), new ArrayDeque<>());
        if (!positions.isEmpty()) {
            lines.add("WITH * WHERE " + list.position(index) + " = " + scope.position(positions.remove()));
        }
        return new Clauses(
                lines,
                plain(list.type(index), list.member(index, scope.shared("listTypes", plan.listTypes())), owner),
                list.position(index));
    }

    private Clauses rowsOfReferences(AttributeSource source, String owner) {
        Clauses nodes = new RelationshipRenderer(scope).nodes(source, owner);
        String row = scope.variable("row");
        String members = scope.variable("members");
        String rowValue = scope.variable("value");
        List<String> inner = new ArrayList<>(nodes.lines());
        inner.add("WITH * ORDER BY " + nodes.order());
        inner.add("RETURN %s[0] AS %s, collect(%s) AS %s"
                .formatted(nodes.order(), row, instance(nodes.member()), members));
        return new Clauses(
                List.of(
                        "CALL (" + owner + ") {\n" + Variables.indent(inner) + "}",
                        "WITH *, " + plain(type(source, owner), members, owner) + " AS " + rowValue),
                rowValue,
                row);
    }

    /** Adds an operation on the values, and gives the expression for what it leaves. */
    String operation(List<String> lines, PathPlan.Operation operation, String expression) {
        String value = scope.variable("value");
        lines.add("WITH *, " + expression + " AS " + value);
        if (operation instanceof PathPlan.Filter filter) {
            lines.add("WHERE " + value + ".type IN " + scope.parameter("types", List.copyOf(filter.types())));
            return value;
        }
        // Newer servers infer a type for value.value. Without coalesce they refuse a list branch that is never taken.
        String next = scope.variable("value");
        String member = "%1$s {.*, type: %2$s[%1$s.type], value: member}".formatted(value, memberTypes());
        if (operation instanceof PathPlan.Flatten flatten) {
            lines.add(
                    "UNWIND CASE WHEN %1$s.type IN %2$s THEN [member IN coalesce(%1$s.value, []) | %3$s] ELSE [%1$s] END AS %4$s"
                            .formatted(value, scope.parameter("types", List.copyOf(flatten.types())), member, next));
        } else {
            lines.add(
                    "UNWIND CASE WHEN %2$s[%1$s.type] IS NULL THEN [%1$s][%3$s - 1..] ELSE [member IN coalesce(%1$s.value, [])[%3$s - 1..%3$s] | %4$s] END AS %5$s"
                            .formatted(
                                    value,
                                    memberTypes(),
                                    scope.position(((PathPlan.Pick) operation).position()),
                                    member,
                                    next));
        }
        return next;
    }

    private String memberTypes() {
        return scope.shared("memberTypes", plan.memberTypes());
    }
}
