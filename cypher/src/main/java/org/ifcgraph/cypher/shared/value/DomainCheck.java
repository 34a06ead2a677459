package org.ifcgraph.cypher.shared.value;

import org.jspecify.annotations.Nullable;

/**
 * Checks whether a value lies in the domain of its attribute. It does not check the entity that a reference points to.
 */
public final class DomainCheck {
    private DomainCheck() {}

    /** The first part of the value that does not fit, or null if all of it does. */
    public static @Nullable StepValue misfit(Domain domain, StepValue value) {
        if (domain instanceof Domain.ListOf list) {
            if (!(value instanceof StepValue.Items items)) {
                return value;
            }
            for (StepValue member : items.members()) {
                StepValue misfit = misfit(list.member(), member);
                if (misfit != null) {
                    return misfit;
                }
            }
            return null;
        }
        if (domain instanceof Domain.Choice choice) {
            if (value instanceof StepValue.Typed typed) {
                Domain.Member type = choice.types().get(typed.type());
                return type == null ? value : misfit(type.domain(), typed.value());
            }
            return value instanceof StepValue.Reference && !choice.entities().isEmpty() ? null : value;
        }
        return PlainValueCodec.fits(domain, value) ? null : value;
    }
}
