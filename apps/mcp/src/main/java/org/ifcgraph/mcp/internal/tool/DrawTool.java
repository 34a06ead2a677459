package org.ifcgraph.mcp.internal.tool;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.drawing.Drawing;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Routes;
import org.ifcgraph.resolver.shared.ProductColumn;
import org.ifcgraph.spatial.Route;
import org.jspecify.annotations.Nullable;

/** Implements the tool {@code draw}. */
final class DrawTool {
    /** Assistants scale a larger picture down. */
    private static final int PIXELS = 1400;

    private DrawTool() {}

    static void run(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Graph graph = transaction.graph();
        List<String> names = arguments.models(graph).stream().map(Model::name).toList();
        if (names.isEmpty()) {
            throw new IfcGraphException("There is no model to draw.");
        }
        List<ModelSource> sources =
                names.stream().map(name -> ModelSource.of(graph, name)).toList();
        Drawing drawing = Drawing.of(sources).withPixels(PIXELS);
        drawing = arguments.text("storey").map(drawing::withStorey).orElse(drawing);
        drawing.requireStorey(Drawing.Format.PNG);
        Fields row = new Fields().with("models", names).with("storey", arguments.text("storey"));
        if (arguments.text("highlight").isPresent()) {
            Map<String, @Nullable Object> parameters = arguments.map("parameters");
            arguments.text("model").ifPresent(model -> parameters.putIfAbsent("model", model));
            Set<Item> found = new HashSet<>();
            QueryTools.read(
                    transaction,
                    new Statement(arguments.required("highlight").strip(), parameters),
                    answer,
                    rows -> found.addAll(Item.in(rows)));
            drawing = drawing.withHighlight(found);
        }
        List<String> places = arguments.texts("route");
        if (!places.isEmpty()) {
            if (places.size() != 2) {
                throw new IfcGraphException("Give two places as 'route': where it starts, and where it ends.");
            }
            Route route = Routes.between(sources, places.get(0), places.get(1));
            route.problem().ifPresent(answer::note);
            drawing = drawing.withRoute(route, places.get(0), places.get(1));
        }
        if (arguments.text("colourBy").isPresent()) {
            ProductColumn<Item> column = ProductColumn.of(graph, names, arguments.required("colourBy"), Item::new);
            column.warnings().forEach(answer::note);
            drawing = drawing.withColours(column.heading(), column.texts());
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            drawing.write(Drawing.Format.PNG, png).forEach(answer::note);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        answer.addAll(List.of(row), same -> same);
        answer.show(png.toByteArray());
    }
}
