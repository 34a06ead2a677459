package org.ifcgraph.drawing.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.spatial.IfcRoutes;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.shared.RouteRows;

/** The route for a drawing of several models, of which more than one may have spaces. */
public final class Routes {
    private Routes() {}

    /** That in the first model that has one, or else in the first that has both places. */
    public static Route between(List<ModelSource> models, String from, String to) {
        List<ModelSource> roomy = models.stream().filter(RouteRows::hasSpaces).toList();
        List<Route> blocked = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (ModelSource model : roomy.isEmpty() ? models : roomy) {
            try {
                Route route = IfcRoutes.of(model).between(from, to);
                if (route.problem().isEmpty()) {
                    return moved(route, new Federation(models).transform(model));
                }
                blocked.add(route);
            } catch (DatabaseException e) {
                throw e;
            } catch (IfcGraphException e) {
                refusals.add(e.getMessage());
            }
        }
        return blocked.stream().findFirst().orElseThrow(() -> new IfcGraphException(String.join(" ", refusals)));
    }

    private static Route moved(Route route, Transform into) {
        return new MovedRoute(
                route.steps(),
                route.path().stream()
                        .map(point -> into.point(point.x(), point.y(), point.z()))
                        .map(at -> new Point(at.x(), at.y(), at.z()))
                        .toList(),
                route.metres(),
                route.problem());
    }

    /** A route whose line is in the coordinates of the drawing. */
    private record MovedRoute(List<Step> steps, List<Point> path, OptionalDouble metres, Optional<String> problem)
            implements Route {}
}
