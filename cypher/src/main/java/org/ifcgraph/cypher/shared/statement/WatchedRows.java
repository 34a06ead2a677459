package org.ifcgraph.cypher.shared.statement;

import java.util.Iterator;
import java.util.List;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;

/** Rows that can say, once they have been read, whether there were any. */
public final class WatchedRows implements Rows {
    private final Rows rows;
    private boolean none;

    public WatchedRows(Rows rows) {
        this.rows = rows;
    }

    @Override
    public List<String> columns() {
        return rows.columns();
    }

    @Override
    public Iterator<Row> iterator() {
        Iterator<Row> ahead = rows.iterator();
        none = !ahead.hasNext();
        return ahead;
    }

    public boolean wereNone() {
        return none;
    }

    @Override
    public void close() {
        rows.close();
    }
}
