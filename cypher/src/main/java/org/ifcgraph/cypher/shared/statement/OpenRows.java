package org.ifcgraph.cypher.shared.statement;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.jspecify.annotations.Nullable;

/** Rows from a result of either the driver or the embedded API. */
public final class OpenRows implements Rows {

    /** One of Neo4j's results. */
    public interface Source {
        List<String> columns();

        /** The next row's values, or null at the end. */
        @Nullable
        List<@Nullable Object> next();

        void close();

        RuntimeException translate(RuntimeException failure);
    }

    private final Source source;
    private final List<String> columns;
    private boolean closed;

    public OpenRows(Source source) {
        this.source = source;
        try {
            columns = List.copyOf(source.columns());
        } catch (RuntimeException e) {
            try {
                source.close();
            } catch (RuntimeException later) {
                // Closing reports the same failure again.
            }
            throw source.translate(e);
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Iterator<Row> iterator() {
        return new Iterator<>() {
            private @Nullable List<@Nullable Object> ahead;

            @Override
            public boolean hasNext() {
                if (ahead == null && !closed) {
                    try {
                        ahead = source.next();
                    } catch (RuntimeException e) {
                        throw source.translate(e);
                    }
                    if (ahead == null) {
                        close();
                    }
                }
                return ahead != null;
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Row row = new Row(columns, requireNonNull(ahead));
                ahead = null;
                return row;
            }
        };
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            try {
                source.close();
            } catch (RuntimeException e) {
                throw source.translate(e);
            }
        }
    }
}
