package org.ifcgraph.validation.internal.syntax;

import java.util.List;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Any piece of code as it is written: a function, a derived attribute, a constant or one condition of a rule. Each has
 * the form of a function, so a where rule is a body with a single RETURN.
 *
 * @param populations the entities after FOR in a global rule
 * @param result the collection type of the result, or null if the result is not declared as a collection
 */
public record Algorithm(
        List<String> parameters,
        List<String> populations,
        List<Local> locals,
        List<Statement<Expression>> body,
        @Nullable CollectionType result) {

    /** What evaluation needs of a declared collection type: its kind, and the first index if it is an array. */
    public record CollectionType(Type.Kind kind, @Nullable Expression firstIndex) {}

    public record Local(
            String name,
            @Nullable CollectionType type,
            @Nullable Expression initial) {}
}
