package org.ifcgraph.resolver.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What to do with each root. The steps lead from node to node. If {@code values} is not empty it then reads the last
 * attribute, and the operations work on what that gave; else the nodes are the result.
 *
 * @param roots the test that finds all roots, if they are given by type
 * @param memberTypes the member type of each list type that may occur, by name
 * @param listTypes the schema's defined types that are lists
 * @param needs the entities of which the result would be short if an import had left instances out
 */
public record Plan(
        Optional<Condition.IsA> roots,
        List<Step> steps,
        List<Source> values,
        List<Operation> operations,
        boolean typeNames,
        Map<String, String> memberTypes,
        List<String> listTypes,
        Set<String> needs) {

    public sealed interface Step {}

    public record Keep(Condition condition) implements Step {}

    public record Follow(List<Source> sources) implements Step {}

    public sealed interface Operation {}

    /** Keeps the values of these types. */
    public record Filter(Set<String> types) implements Operation {}

    /** Puts the members of each list of these types in its place. */
    public record Flatten(Set<String> types) implements Operation {}

    public record Pick(int position) implements Operation {}
}
