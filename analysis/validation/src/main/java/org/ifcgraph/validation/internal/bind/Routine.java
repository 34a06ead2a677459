package org.ifcgraph.validation.internal.bind;

import java.util.List;
import org.ifcgraph.validation.internal.syntax.Statement;

/**
 * A function, a derived attribute or a rule, with all names resolved.
 *
 * @param parameters the number of parameters, which take the first slots
 * @param slots the number of variables of all kinds
 */
public record Routine(int parameters, int slots, List<Statement<Bound>> body) {}
