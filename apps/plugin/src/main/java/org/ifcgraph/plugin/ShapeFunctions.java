package org.ifcgraph.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.proximity.Distance;
import org.ifcgraph.geometry.shared.proximity.Effort;
import org.ifcgraph.geometry.shared.proximity.OverlapVolume;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** The functions {@code ifc.distance} and {@code ifc.overlap}, and the procedure {@code ifc.near}. They read in the caller's transaction. */
public final class ShapeFunctions {
    /** Distances are rounded to this, which hides the noise of rotations. */
    private static final double MICROMETRE = 1e-6;

    /** Set by Neo4j. */
    @Context
    public Transaction transaction;

    /** Called by Neo4j. */
    public ShapeFunctions() {}

    /** A row of {@code ifc.near}. */
    public record Neighbour(Node node, double distance) {}

    /** The distance between two bodies. */
    @UserFunction("ifc.distance")
    @Description(
            "The distance in metres between the bodies of two IFC products: 0 if they touch or overlap, and null if one has no body.")
    public @Nullable Double distance(@Name("a") @Nullable Node a, @Name("b") @Nullable Node b) {
        return measure(a, b, (one, other) -> distance(one, other, Double.POSITIVE_INFINITY));
    }

    private static Optional<Double> distance(Body one, Body other, double limit) {
        return Distance.between(one, other, limit, new Effort())
                .map(line -> Math.rint(line.length() / MICROMETRE) / (1 / MICROMETRE));
    }

    /** The volume that two bodies share. */
    @UserFunction("ifc.overlap")
    @Description(
            "The volume in cubic metres that the bodies of two IFC products share. It is null if one has no closed body.")
    public @Nullable Double overlap(@Name("a") @Nullable Node a, @Name("b") @Nullable Node b) {
        return measure(
                a,
                b,
                (one, other) -> one.isClosed() && other.isClosed()
                        ? Optional.of(OverlapVolume.of(one, other, new Effort()))
                        : Optional.empty());
    }

    private @Nullable Double measure(
            @Nullable Node a, @Nullable Node b, BiFunction<Body, Body, Optional<Double>> measure) {
        if (a == null || b == null) {
            return null;
        }
        StoredBodies bodies = new StoredBodies(transaction);
        Model reference = ModelLookup.of(transaction, a);
        return bodies.of(a, reference)
                .flatMap(one -> bodies.of(b, reference).flatMap(other -> measure.apply(one, other)))
                .orElse(null);
    }

    /** The elements near a product. */
    @Procedure(name = "ifc.near", mode = Mode.READ)
    @Description("The elements of all models whose bodies are within some metres of an IFC product, nearest first.")
    public Stream<Neighbour> near(@Name("node") @Nullable Node node, @Name("metres") @Nullable Double metres) {
        if (node == null || metres == null) {
            return Stream.empty();
        }
        if (!Double.isFinite(metres) || metres < 0) {
            throw new IfcGraphException(
                    "The distance must be a length in metres, and not negative, unlike " + metres + ".");
        }
        StoredBodies bodies = new StoredBodies(transaction);
        Model reference = ModelLookup.of(transaction, node);
        List<Neighbour> found = new ArrayList<>();
        bodies.of(node, reference).ifPresent(body -> {
            for (Node other : bodies.candidatesNear(node, reference, body.bounds(), metres + MICROMETRE)) {
                bodies.of(other, reference)
                        .flatMap(near -> distance(body, near, metres + MICROMETRE))
                        .ifPresent(distance -> found.add(new Neighbour(other, distance)));
            }
        });
        return found.stream().sorted(Comparator.comparingDouble(Neighbour::distance));
    }
}
