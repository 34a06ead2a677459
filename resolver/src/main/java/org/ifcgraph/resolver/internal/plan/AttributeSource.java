package org.ifcgraph.resolver.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * One way in which the graph stores the attribute that a link reads. A link has several if its owners declare the
 * attribute differently, or if it holds both instances and plain values.
 *
 * @param owners what the owner must pass
 * @param members what a member instance must pass
 * @param types the type of what it gives, by owning entity; for a select, that of a value with no type of its own
 */
public record AttributeSource(
        Form form,
        String attribute,
        List<Condition> owners,
        List<Condition> members,
        List<Integer> positions,
        Map<String, String> types) {

    public enum Form {
        REFERENCE,
        /** One reference, or a typed set of them. */
        REFERENCE_OR_SET,
        REFERENCES,
        NESTED_REFERENCES,
        INVERSE,
        VALUE,
        TYPED_VALUE,
        VALUES,
        NESTED_VALUES,
        TYPED_VALUES;

        public boolean givesInstances() {
            return compareTo(VALUE) < 0;
        }
    }
}
