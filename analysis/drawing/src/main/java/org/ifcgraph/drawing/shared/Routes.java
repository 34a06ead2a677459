package org.ifcgraph.drawing.shared;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.ModelSource;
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
                    return route;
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
}
