package org.ifcgraph.resolver;

import java.util.List;
import java.util.Optional;

/** The result of checking one constraint or spatial rule on one object. Later releases may add methods. */
public interface Finding {

    /** The possible results. */
    enum Status {
        PASS,
        FAIL,
        NOT_EVALUABLE
    }

    /** The constrained object. */
    Root object();

    /** The constraint's Name, or the spatial rule's. */
    String constraint();

    /** The constraint's STEP id. Empty for a spatial rule. */
    Optional<Long> constraintId();

    /** The constraint's grade, such as HARD, or its user-defined one. */
    String grade();

    /** A metric's benchmark or an objective's logical operator. */
    Optional<String> operator();

    /** A metric's ReferencePath. */
    Optional<IfcReference> path();

    /** What the path gave, in the project's units. */
    List<Value> actual();

    /** What it was compared with, in the project's units. */
    List<Value> expected();

    /** The result. */
    Status status();

    /** Why the constraint could not be evaluated, or why it failed if the values do not show that. */
    Optional<String> reason();

    /** The findings for the constraints that an objective consists of. */
    List<Finding> parts();
}
