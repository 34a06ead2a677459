package org.ifcgraph.resolver.internal.check;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.resolver.Finding;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Value;

/** The implementation of {@link Finding}. */
record ConstraintFinding(
        Root object,
        String constraint,
        Optional<Long> constraintId,
        String grade,
        Optional<String> operator,
        Optional<IfcReference> path,
        List<Value> actual,
        List<Value> expected,
        Status status,
        Optional<String> reason,
        List<Finding> parts)
        implements Finding {}
