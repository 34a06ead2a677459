package org.ifcgraph.ids;

import java.util.Optional;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;

/**
 * One object that fails one requirement.
 *
 * @param object the object
 * @param storey the storey that it is on
 * @param origin where it is
 * @param requirement what was required, in plain words
 * @param actual what was found, with measures in SI; empty if there was nothing
 * @param reason why that fails
 */
public record Failure(
        Ref object,
        Optional<Ref> storey,
        Optional<Origin> origin,
        String requirement,
        Optional<String> actual,
        String reason) {}
