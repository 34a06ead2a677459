package org.ifcgraph.cypher;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A streamed result. It can be read once, and holds a connection until it is closed. */
public interface Rows extends Iterable<Row>, AutoCloseable {

    /** The names of the columns, known even if there is no row. */
    List<String> columns();

    /** The rows as a stream. Closing the stream closes this result. */
    default Stream<Row> stream() {
        return StreamSupport.stream(spliterator(), false).onClose(this::close);
    }

    /** Reads all rows and closes this result. */
    default List<Row> toList() {
        try (Stream<Row> rows = stream()) {
            return rows.toList();
        }
    }

    @Override
    void close();
}
