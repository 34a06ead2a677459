package org.ifcgraph.validation.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement of a function or a global rule.
 *
 * @param <E> the type of its expressions, which changes when names are bound
 */
public sealed interface Statement<E> {
    record Assign<E>(E target, E value) implements Statement<E> {}

    record If<E>(E condition, List<Statement<E>> then, List<Statement<E>> otherwise) implements Statement<E> {}

    record Case<E>(E selector, List<Branch<E>> branches, List<Statement<E>> otherwise) implements Statement<E> {}

    /** One branch of a {@link Case}. */
    record Branch<E>(List<E> labels, List<Statement<E>> body) {}

    record Repeat<E>(
            @Nullable Counter<E> counter,
            @Nullable E whileTrue,
            @Nullable E until,
            List<Statement<E>> body) implements Statement<E> {}

    /** {@code variable := from TO to BY step}. */
    record Counter<E>(E variable, E from, E to, E step) {}

    record Return<E>(E value) implements Statement<E> {}

    /** Leaves the innermost loop. */
    record Escape<E>() implements Statement<E> {}

    /** Goes on with the next round of the innermost loop. */
    record Skip<E>() implements Statement<E> {}
}
