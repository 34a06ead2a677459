package org.ifcgraph.resolver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.resolver.internal.run.RootScope;

/**
 * The instances that a path starts from. Immutable. They are looked up in every model, unless {@link #in} names one.
 */
public final class Roots {
    private final RootScope scope;

    private Roots(RootScope scope) {
        this.scope = scope;
    }

    /** Every instance of the first link's type. */
    public static Roots all() {
        return ofType("");
    }

    /** Every instance of an entity, its subtypes included, or of a select. */
    public static Roots ofType(String type) {
        return new Roots(RootScope.ofType(requireNonNull(type)));
    }

    /** The instances with these STEP ids. */
    public static Roots stepIds(long... stepIds) {
        return of(Arrays.stream(stepIds).boxed().toList(), List.of());
    }

    /** The instances with these GlobalIds. A file may repeat one. */
    public static Roots globalIds(String... globalIds) {
        return of(List.of(), List.of(globalIds));
    }

    /** The instances with any of these ids. An id that no instance has gives no result. */
    public static Roots of(Collection<Long> stepIds, Collection<String> globalIds) {
        return new Roots(RootScope.ofIds(List.copyOf(stepIds), List.copyOf(globalIds)));
    }

    /** The instances that a selection found. */
    public static Roots selected(Selected selected) {
        return new Roots(RootScope.of(selected));
    }

    /** The same roots, in one model only. */
    public Roots in(String model) {
        return new Roots(scope.in(model));
    }

    RootScope scope() {
        return scope;
    }
}
