package org.ifcgraph.importer.internal.enrich;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ifcgraph.importer.EnrichReport;

/** What became of one model's shortcuts. */
public record EnrichResult(
        String model, long nodes, long properties, long relationships, List<String> warnings, Duration duration)
        implements EnrichReport {

    static EnrichResult of(String model, ShortcutCounts.Counts counts, List<String> warnings, long startedNanos) {
        return new EnrichResult(
                model,
                counts.nodes(),
                counts.properties(),
                counts.relationships(),
                List.copyOf(warnings),
                Duration.ofNanos(System.nanoTime() - startedNanos));
    }

    /** A model's own, and its links to other models, which this has written. */
    public static EnrichReport with(EnrichReport own, Supplier<SpaceLinks.Linked> linking) {
        long started = System.nanoTime();
        SpaceLinks.Linked links = linking.get();
        return new EnrichResult(
                own.model(),
                own.nodes(),
                own.properties(),
                own.relationships() + links.relationships(),
                Stream.concat(own.warnings().stream(), links.warnings().stream())
                        .distinct()
                        .toList(),
                own.duration().plusNanos(System.nanoTime() - started));
    }
}
