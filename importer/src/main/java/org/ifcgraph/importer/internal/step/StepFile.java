package org.ifcgraph.importer.internal.step;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.Warning;

/**
 * A file that has been read once and whose instances are known to be well formed.
 *
 * @param entityNames the names that its instances use, in upper case
 * @param usages how many instances give each entity each number of attributes
 * @param forms the forms of value that each attribute has
 * @param warnings what was wrong outside the instances' values
 * @param salvaged whether damage was passed over
 * @param highestReference the highest STEP id that a value refers to, even if the file lacks that instance
 */
public record StepFile(
        StepSource source,
        Header header,
        InstanceIndex index,
        List<String> entityNames,
        List<Usage> usages,
        List<Form> forms,
        List<Span> spans,
        List<Warning> warnings,
        boolean salvaged,
        long highestReference) {

    public record Usage(String entity, int attributes, long instances) {}

    /** About how often an attribute, by its index, has a single value like the sample's, in lists and types like its. */
    public record Form(String entity, int attribute, StepValue sample, long count) {}

    /** Some whole instances that can be decoded apart from the rest. What lies between its runs is not to be read. */
    public record Span(long offset, int length, int firstRecord, int records, List<Run> runs) {}

    /** A range of a span's bytes that holds only instances and separators. */
    public record Run(int from, int to, int firstRecord) {}

    /**
     * The first pass.
     *
     * @param onHeader hears of the header before the data is read, and may refuse the file
     * @param progress hears what part of the file has been read
     */
    public static StepFile scan(StepSource source, Consumer<Header> onHeader, DoubleConsumer progress) {
        try {
            StepSource.Opened opened = source.open();
            try {
                return new FileScanner(
                                source,
                                opened,
                                onHeader,
                                offset -> progress.accept(Math.min(1, offset / (double) opened.size())))
                        .scan();
            } finally {
                opened.text().close();
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (UncheckedIOException e) {
            throw source.unreadable(requireNonNull(e.getCause()));
        }
    }

    /** The same file, with a warning that concerns all of it. */
    public StepFile with(Warning.Kind kind, String detail) {
        Warning added = new Warning(kind, 1, List.of(new Warning.Occurrence(0, -1, detail)));
        List<Warning> all = Stream.concat(warnings.stream(), Stream.of(added)).toList();
        return new StepFile(source, header, index, entityNames, usages, forms, spans, all, salvaged, highestReference);
    }

    /** Opens the file for a further pass. */
    public Blocks blocks() {
        return new Blocks(this);
    }
}
