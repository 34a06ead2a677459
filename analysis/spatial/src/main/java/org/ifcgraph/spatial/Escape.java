package org.ifcgraph.spatial;

import java.util.Optional;
import org.ifcgraph.objects.Ref;

/**
 * The way out of one space.
 *
 * @param exit the nearest exit, if it reaches one
 * @param route the walk there from the middle of the space, or why there is none
 */
public record Escape(Ref space, Optional<Ref> exit, Route route) {}
