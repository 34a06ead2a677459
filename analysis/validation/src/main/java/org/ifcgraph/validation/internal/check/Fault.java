package org.ifcgraph.validation.internal.check;

import org.ifcgraph.validation.Violation;

/** A violation before it is attached to its model and instance. */
record Fault(Violation.Kind kind, String rule, String message) {}
