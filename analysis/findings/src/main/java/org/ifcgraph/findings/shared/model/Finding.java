package org.ifcgraph.findings.shared.model;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Origin;
import org.jspecify.annotations.Nullable;

/**
 * One row of a report.
 *
 * @param subjects what it is about: usually one instance, two for a clash, and none for a fault in a file's header
 * @param kind what the page's filter by kind goes by, or empty
 * @param storey the name of its storey
 * @param point where it is, in the coordinates of the first model that is drawn. Plans and cameras centre on it
 * @param cells a value for each {@link Column}: null, a string, a number, a boolean, a date, or a list or map of those
 */
public record Finding(
        List<Subject> subjects,
        String kind,
        Optional<String> storey,
        Optional<Origin> point,
        List<? extends @Nullable Object> cells) {}
