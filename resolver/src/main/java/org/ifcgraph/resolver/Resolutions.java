package org.ifcgraph.resolver;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.IfcGraphException;

/**
 * A path's results, one for each root, by schema, model and STEP id. They arrive while they are read. Read them once, and
 * close this unless you read to the end.
 *
 * <p>The end of the results is also the check that no model was replaced meanwhile, which throws an {@link
 * org.ifcgraph.IfcGraphException}.
 */
public interface Resolutions extends Iterable<Resolution>, AutoCloseable {

    /** The models in scope that give no results. */
    List<Skipped> skipped();

    /** The results as a stream. Closing the stream closes this. */
    default Stream<Resolution> stream() {
        return StreamSupport.stream(spliterator(), false).onClose(this::close);
    }

    /** Reads all results and closes this. */
    default List<Resolution> toList() {
        try (Stream<Resolution> all = stream()) {
            return all.toList();
        }
    }

    /**
     * The result for the only root.
     *
     * @throws org.ifcgraph.IfcGraphException if there is no root, or more than one
     */
    default Resolution single() {
        List<Resolution> all = toList();
        if (all.size() != 1) {
            throw new IfcGraphException(
                    "Expected one root but found " + all.size() + ". Check the id, and name the model.");
        }
        return all.get(0);
    }

    @Override
    void close();
}
