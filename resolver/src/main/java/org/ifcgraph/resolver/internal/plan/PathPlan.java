package org.ifcgraph.resolver.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The plan for following a path from one root. The steps lead from node to node. If {@code values} is empty, the last
 * nodes are the result. Otherwise the last attribute is read, and the operations are applied to its values.
 *
 * @param roots the test that finds all roots, if they are given by type
 * @param memberTypes the member type of each list type that may occur, by name
 * @param listTypes the schema's defined types that are lists
 * @param needs the entities of which the result would be short if an import had left instances out
 */
public record PathPlan(
        Optional<Condition.IsA> roots,
        List<Step> steps,
        List<AttributeSource> values,
        List<Operation> operations,
        boolean typeNames,
        Map<String, String> memberTypes,
        List<String> listTypes,
        Set<String> needs) {

    public sealed interface Step {}

    public record Keep(Condition condition) implements Step {}

    public record Follow(List<AttributeSource> sources) implements Step {}

    public sealed interface Operation {}

    /** Keeps the values of these types. */
    public record Filter(Set<String> types) implements Operation {}

    /** Replaces each list of these types by its members. */
    public record Flatten(Set<String> types) implements Operation {}

    public record Pick(int position) implements Operation {}
}
