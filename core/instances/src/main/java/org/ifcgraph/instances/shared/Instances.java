package org.ifcgraph.instances.shared;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;

/**
 * One model, open for reading on one thread. Instances are handed out a page at a time, and a reference that is followed
 * from one of them is fetched for the whole page. So a walk over one object at a time takes a few statements for each
 * page, and its memory does not grow with the model unless the caller keeps instances. Keep STEP ids instead.
 */
public interface Instances extends AutoCloseable {

    Model model();

    /** The instances of these entities and their subtypes, each once, by STEP id. Unknown names match nothing. */
    Iterable<Instance> of(Collection<String> entities);

    default Iterable<Instance> of(String entity) {
        return of(List.of(entity));
    }

    /** The STEP ids of what {@link #of} gives, with no instance read. */
    long[] stepIds(Collection<String> entities);

    /** Whether following a reference costs a round trip, so that it pays to ask for many instances at once. */
    default boolean isRemote() {
        return false;
    }

    /** The instances with these STEP ids, in the order given. An id that the model lacks is passed over. */
    Iterable<Instance> withStepIds(long... stepIds);

    default Optional<Instance> withStepId(long stepId) {
        var found = withStepIds(stepId).iterator();
        return found.hasNext() ? Optional.of(found.next()) : Optional.empty();
    }

    /** The instances with this GlobalId, by STEP id. */
    default List<Instance> withGlobalId(String globalId) {
        return StreamSupport.stream(of("IfcRoot").spliterator(), false)
                .filter(instance -> globalId.equals(instance.get(Names.GLOBAL_ID)))
                .toList();
    }

    /** How many instances there are of each exact entity among this one and its subtypes, by ifcType. */
    Map<String, Long> counts(String entity);

    /** The reader's warnings: each occurrence for a file, and one summary of each kind for a stored model. */
    default List<ReaderWarning> readerWarnings() {
        return model().warnings().stream()
                .map(line -> new ReaderWarning(-1, line))
                .toList();
    }

    /**
     * Call this after the last read, and before its result counts.
     *
     * @throws org.ifcgraph.IfcGraphException if the model was replaced or dropped since it was opened
     */
    void requireUnchanged();

    @Override
    void close();
}
