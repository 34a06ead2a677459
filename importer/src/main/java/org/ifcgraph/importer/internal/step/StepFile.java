package org.ifcgraph.importer.internal.step;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ifcgraph.importer.Warning;

/**
 * A file that has been read once and is known to be whole and well formed.
 *
 * @param entityNames the names that its instances use, in upper case
 * @param usages how many instances give each entity each number of attributes
 * @param warnings what was wrong outside the instances' values
 */
public record StepFile(
        Source source,
        Header header,
        InstanceIndex index,
        List<String> entityNames,
        List<Usage> usages,
        List<Span> spans,
        List<Warning> warnings) {

    public record Usage(String entity, int attributes, long instances) {}

    /** A run of whole instances that can be decoded apart from the rest. */
    public record Span(long offset, int length, int firstRecord, int records) {}

    /**
     * The first pass.
     *
     * @param onHeader hears of the header before the data is read, and may refuse the file
     * @param progress hears what part of the file has been read
     */
    public static StepFile scan(Source source, Consumer<Header> onHeader, DoubleConsumer progress) {
        try {
            Source.Opened opened = source.open();
            try (InputStream text = opened.text()) {
                return new FileScanner(
                                source, text, offset -> progress.accept(Math.min(1, offset / (double) opened.size())))
                        .scan(onHeader);
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (UncheckedIOException e) {
            throw source.unreadable(requireNonNull(e.getCause()));
        }
    }

    /** Opens the file for a further pass. */
    public Blocks blocks() {
        return new Blocks(this);
    }
}
