package org.ifcgraph.spatial;

import static java.util.Objects.requireNonNull;

import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.spatial.internal.finder.RelationFinder;

/**
 * Works out from a model's shapes what is in each room, what bounds it, and which rooms are joined. It only reads, and takes no
 * notice of the file's space boundaries. Safe to share between threads if the graph is.
 *
 * <pre>{@code
 * for (Relation relation : IfcSpatial.of(IfcFile.read(Path.of("house.ifc"))).relations().all()) {
 *     if (relation instanceof Relation.OpensTo opens) {
 *         System.out.println(opens.from().label() + " opens to " + opens.to().label());
 *     }
 * }
 * }</pre>
 *
 * <p>An {@link IfcGraphException} means that a model was imported without geometry, that the database failed, or that a model was
 * replaced or dropped meanwhile.
 */
public final class IfcSpatial {
    private final ModelSource source;

    private IfcSpatial(ModelSource source) {
        this.source = requireNonNull(source, "source");
    }

    /** Of a stored model, as the catalog has it now. */
    public static IfcSpatial of(Graph graph, String model) {
        return of(ModelSource.of(graph, model));
    }

    /** Of a stored model or a file. */
    public static IfcSpatial of(ModelSource source) {
        return new IfcSpatial(source);
    }

    /** All that hold within the model. Each call works them out anew. */
    public Relations relations() {
        return RelationFinder.of(source, fraction -> {}, shape -> {}, true);
    }

    /**
     * How this model's elements stand to the spaces of another: {@link Relation.InSpace}, {@link Relation.FacesSpace} and {@link Relation.OpensTo}.
     * Where both have a map conversion to the same system, it is applied.
     */
    public Relations relationsTo(ModelSource spaces) {
        return RelationFinder.across(source, requireNonNull(spaces, "spaces"), fraction -> {});
    }
}
