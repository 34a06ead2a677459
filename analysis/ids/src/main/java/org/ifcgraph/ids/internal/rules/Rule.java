package org.ifcgraph.ids.internal.rules;

import java.util.List;
import org.ifcgraph.ids.Specification;

/**
 * A specification as it is checked.
 *
 * @param versions its ifcVersion
 * @param notes what the reader passed over
 */
public record Rule(
        Specification specification,
        List<String> versions,
        List<Clause> applicability,
        List<Clause> requirements,
        List<String> notes) {
    /** A facet in its place. Those of the applicability are required. */
    public record Clause(Facet facet, Specification.Cardinality cardinality, Place place) {
        /** As a requirement, in plain words. */
        public String text() {
            return switch (cardinality) {
                case REQUIRED -> facet.text();
                case OPTIONAL -> facet.text() + ", if present";
                case PROHIBITED -> "no " + facet.text();
            };
        }
    }
}
