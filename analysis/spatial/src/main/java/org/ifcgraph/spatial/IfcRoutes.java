package org.ifcgraph.spatial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.spatial.internal.route.RouteConstraints;
import org.ifcgraph.spatial.internal.route.RouteFinder;

/**
 * Finds the shortest walks through one model. It reads the model's shapes once, when it is made, and needs no shortcuts. Safe to share between
 * threads if the graph is.
 *
 * <pre>{@code
 * Route route = IfcRoutes.of(graph, "house").stepFree().between("Entrance", "Office");
 * route.problem().ifPresent(System.err::println);
 * }</pre>
 *
 * <p>A place is a space or an element, given by its GlobalId, STEP id, Name or LongName. An {@link IfcGraphException} means that a place fits nothing or several
 * things, that the model was imported without geometry, or that the database failed.
 */
public final class IfcRoutes {
    private final RouteFinder building;
    private final RouteConstraints constraints;

    private IfcRoutes(RouteFinder building, RouteConstraints constraints) {
        this.building = building;
        this.constraints = constraints;
    }

    /** Those of a stored model, as the catalog has it now. */
    public static IfcRoutes of(Graph graph, String model) {
        return of(ModelSource.of(graph, model));
    }

    /** Those of a stored model or of a file. */
    public static IfcRoutes of(ModelSource source) {
        return new IfcRoutes(new RouteFinder(requireNonNull(source, "source")), RouteConstraints.NONE);
    }

    /** The same, by no stair and no step. */
    public IfcRoutes stepFree() {
        return new IfcRoutes(building, new RouteConstraints(true, constraints.minWidth(), constraints.fromFurthest()));
    }

    /**
     * The same, by no way that is narrower than this.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public IfcRoutes minWidth(double metres) {
        if (!(metres >= 0 && Double.isFinite(metres))) {
            throw new IllegalArgumentException("A width is a number of metres, such as 0.9, and not " + metres + ".");
        }
        return new IfcRoutes(
                building, new RouteConstraints(constraints.stepFree(), metres, constraints.fromFurthest()));
    }

    /**
     * Returns a copy whose routes start at the point of a space that has the longest walk, as escape distances are measured. A route that
     * starts at an element is not affected.
     */
    public IfcRoutes fromFurthest() {
        return new IfcRoutes(building, new RouteConstraints(constraints.stepFree(), constraints.minWidth(), true));
    }

    /** From the middle of one place to the middle of another. */
    public Route between(String from, String to) {
        return building.between(from, to, constraints);
    }

    /** To the nearest exit. Exits are the doors marked FireExit, or if there are none, the external doors that open to one space. */
    public Route toExit(String from) {
        return building.toExit(from, constraints);
    }

    /** The way out of every space, by STEP id. It is an aid, and no proof that a building meets a code. */
    public List<Escape> escapes() {
        return building.escapes(constraints);
    }

    /** What in the model may keep a route from being found. */
    public List<String> warnings() {
        return Stream.concat(building.whyNoRooms().stream(), building.warnings().stream())
                .toList();
    }

    /** Which doors were taken for exits, if the model marks none as FireExit or IsExternal. */
    public Optional<String> exitCaveat() {
        return building.exitCaveat();
    }
}
