package org.ifcgraph.resolver;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.IfcGraphException;

/**
 * The results of a path, one for each root, sorted by schema, model and STEP id. They are streamed and can be read
 * once. Close this object unless you read to the end.
 *
 * <p>On reaching the end, it checks that no model was replaced meanwhile, and throws an
 * {@link org.ifcgraph.IfcGraphException} if one was.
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
