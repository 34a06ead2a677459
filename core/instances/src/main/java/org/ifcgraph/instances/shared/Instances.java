package org.ifcgraph.instances.shared;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;

/**
 * One model, open for reading on one thread. Instances are read in pages. When a reference is followed from one
 * instance, it is fetched for the whole page. Code that handles one object at a time therefore needs only a few
 * statements for each page. Memory use does not grow with the model unless the caller keeps instances, so keep STEP ids
 * instead.
 */
public interface Instances extends AutoCloseable {

    Model model();

    /** The distinct instances of these entities and their subtypes, sorted by STEP id. Unknown names match nothing. */
    Iterable<Instance> of(Collection<String> entities);

    default Iterable<Instance> of(String entity) {
        return of(List.of(entity));
    }

    /** The STEP ids of the instances that {@link #of} would return, without reading the instances. */
    long[] stepIds(Collection<String> entities);

    /** Whether following a reference costs a round trip, so that it pays to ask for many instances at once. */
    default boolean isRemote() {
        return false;
    }

    /** The instances with these STEP ids, in the order given. Ids that the model does not have are skipped. */
    Iterable<Instance> withStepIds(long... stepIds);

    default Optional<Instance> withStepId(long stepId) {
        var found = withStepIds(stepId).iterator();
        return found.hasNext() ? Optional.of(found.next()) : Optional.empty();
    }

    /** The instances with each of these GlobalIds, sorted by STEP id. A GlobalId that the model does not have gets no entry. */
    Map<String, List<Instance>> withGlobalIds(Collection<String> globalIds);

    /** The instances with this GlobalId, sorted by STEP id. */
    default List<Instance> withGlobalId(String globalId) {
        return withGlobalIds(List.of(globalId)).getOrDefault(globalId, List.of());
    }

    /** Counts the instances of this entity and its subtypes, grouped by their exact entity (ifcType). */
    Map<String, Long> counts(String entity);

    /** Whether the model has instances of an entity that its edition lacks. A stored model records this in its warnings. */
    default boolean hasUnknownEntities() {
        return model().warnings().stream().anyMatch(warning -> warning.contains("unknown entity"));
    }

    /** The reader's warnings: each occurrence for a file, and one summary of each kind for a stored model. */
    default List<ReaderWarning> readerWarnings() {
        return model().warnings().stream()
                .map(line -> new ReaderWarning(-1, line))
                .toList();
    }

    /**
     * Checks that the model has not changed. Call this after the last read, before using the result.
     *
     * @throws org.ifcgraph.IfcGraphException if the model was replaced or dropped since it was opened
     */
    void requireUnchanged();

    @Override
    void close();
}
