package org.ifcgraph.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.internal.page.PlanPage;
import org.ifcgraph.drawing.internal.paint.Png;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.plan.Cutter;
import org.ifcgraph.drawing.internal.plan.Figure;
import org.ifcgraph.drawing.internal.plan.FloorPlan;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.internal.scene.Colours;
import org.ifcgraph.drawing.internal.scene.DetailsReader;
import org.ifcgraph.drawing.internal.scene.DrawingWarnings;
import org.ifcgraph.drawing.internal.scene.DrawnRoute;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.SceneReader;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.drawing.internal.scene.StoreyReader;
import org.ifcgraph.drawing.internal.solid.Glb;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.report.shared.WholeFile;
import org.ifcgraph.spatial.Route;
import org.jspecify.annotations.Nullable;

/**
 * Plans and glTF of one or more models, each stored or a file. Immutable. The models are read, and their shapes made, each
 * time it is written.
 *
 * <pre>{@code
 * Drawing.of(IfcFile.read(path)).withStorey("Ground floor").write(Path.of("plan.svg"));
 * }</pre>
 */
public final class Drawing {
    /** The longer side of a PNG, in pixels, unless another is asked for. */
    private static final int PIXELS = 2000;

    /** The kinds of file. */
    public enum Format {
        /** One storey's plan. */
        SVG,
        /** The same as a picture. */
        PNG,
        /** Every storey, in a page that fetches nothing. */
        HTML,
        /** The whole model, in binary glTF 2.0. */
        GLB;

        /** The kind that a file's ending asks for. */
        public static Optional<Format> forFile(Path file) {
            return Stream.of(values())
                    .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                    .findFirst();
        }
    }

    private record Values(String heading, Map<Item, String> byItem) {}

    private final List<ModelSource> models;
    private final @Nullable String storey;
    private final @Nullable Set<Item> highlight;
    private final Values values;
    private final DrawnRoute route;
    private final int pixels;

    private Drawing(
            List<ModelSource> models,
            @Nullable String storey,
            @Nullable Set<Item> highlight,
            Values values,
            DrawnRoute route,
            int pixels) {
        this.models = models;
        this.storey = storey;
        this.highlight = highlight;
        this.values = values;
        this.route = route;
        this.pixels = pixels;
    }

    /** A drawing of one model. */
    public static Drawing of(ModelSource model) {
        return of(List.of(model));
    }

    /** A drawing of several models, whose names must differ. Georeferenced models are moved into the coordinates of the first one. */
    public static Drawing of(List<? extends ModelSource> models) {
        if (models.isEmpty()
                || models.stream()
                                .map(source -> source.model().name())
                                .distinct()
                                .count()
                        < models.size()) {
            throw new IllegalArgumentException("Give at least one model, and none with another's name");
        }
        return new Drawing(List.copyOf(models), null, null, new Values("", Map.of()), DrawnRoute.NONE, PIXELS);
    }

    /** The same, of one storey, by its name, GlobalId or {@code #} and STEP id. With {@code above}, all of it is seen from above. */
    public Drawing withStorey(String storey) {
        return new Drawing(models, requireNonNull(storey, "storey"), highlight, values, route, pixels);
    }

    /** The same, with these objects and their parts pointed out. Those of other models are passed over. */
    public Drawing withHighlight(Collection<Item> objects) {
        List<String> names =
                models.stream().map(source -> source.model().name()).toList();
        return new Drawing(
                models,
                storey,
                objects.stream()
                        .filter(object -> names.contains(object.model()))
                        .collect(Collectors.toUnmodifiableSet()),
                values,
                route,
                pixels);
    }

    /** The same, with a colour for each value that objects have. Many numbers are put into ranges. */
    public Drawing withColours(String heading, Map<Item, String> values) {
        return new Drawing(models, storey, highlight, new Values(heading, Map.copyOf(values)), route, pixels);
    }

    /** The same, with a line through these points on the floor. */
    public Drawing withRoute(List<Point> points) {
        return new Drawing(models, storey, highlight, values, DrawnRoute.through(points), pixels);
    }

    /** Returns a copy that shows a route with its length, and with these names at its ends. A route with a problem is not drawn. */
    public Drawing withRoute(Route walk, String from, String to) {
        return new Drawing(
                models,
                storey,
                highlight,
                values,
                new DrawnRoute(walk.path(), from, to, walk.metres().orElse(0)),
                pixels);
    }

    /** The same, with so many pixels on the longer side of a PNG: from 200 to 8,000. */
    public Drawing withPixels(int pixels) {
        if (pixels < 200 || pixels > 8000) {
            throw new IllegalArgumentException("A picture has 200 to 8000 pixels on its longer side");
        }
        return new Drawing(models, storey, highlight, values, route, pixels);
    }

    /** The names of the storeys, from the lowest up. Those of several models at one height are one. */
    public List<String> storeys() {
        return StoreyReader.read(models).stream()
                .filter(each -> !each.isWhole())
                .map(Storey::name)
                .toList();
    }

    /**
     * Fails early, as writing would later.
     *
     * @throws org.ifcgraph.IfcGraphException if this kind of file needs a storey and none is named, or there is no such storey
     */
    public void requireStorey(Format format) {
        chosen(StoreyReader.read(models), format);
    }

    /** Writes the kind of file that its ending asks for. One that is there is replaced only by a whole one. Gives the warnings. */
    public List<String> write(Path file) throws IOException {
        Format format = Format.forFile(file)
                .orElseThrow(() -> new IfcGraphException(
                        "A drawing's name must end in .svg, .png, .html or .glb, unlike " + file + "."));
        List<String> warnings = new ArrayList<>();
        WholeFile.write(file, out -> warnings.addAll(write(format, out)));
        return warnings;
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @return warnings of what could not be drawn
     * @throws org.ifcgraph.IfcGraphException if nothing has a shape, or a plan needs a storey and none or no such one is named
     */
    public List<String> write(Format format, OutputStream out) throws IOException {
        List<Storey> all = StoreyReader.read(models);
        List<Storey> storeys = chosen(all, format);
        try (DetailsReader details = new DetailsReader(models, format == Format.HTML && storey == null)) {
            Emphasis marks =
                    new Emphasis(highlight != null, requireNonNullElse(highlight, Set.of()), Colours.NONE, route);
            Scene scene = SceneReader.read(
                    models,
                    all,
                    (role, isMarked) -> isMarked || role != Role.VOID,
                    marks.highlight(),
                    format == Format.GLB);
            if (scene.products().isEmpty()) {
                throw nothing(scene);
            }
            List<String> warnings = format == Format.GLB
                    ? writeModel(scene, storeys, marks, out)
                    : writePlans(format, scene, storeys, marks, details, out);
            new Federation(models).warning().ifPresent(warnings::add);
            return warnings;
        }
    }

    private List<String> writeModel(Scene scene, List<Storey> storeys, Emphasis marks, OutputStream out)
            throws IOException {
        Cutter cutter = new Cutter(scene);
        List<Product> shown = scene.products().stream()
                .filter(product -> storey == null || cutter.belongs(product, storeys.get(0)))
                .toList();
        if (shown.isEmpty()) {
            throw new IfcGraphException("Nothing with a shape is on the storey '" + storey + "'.");
        }
        Emphasis emphasis = coloured(marks, shown);
        Glb.write(String.join(", ", scene.models()), shown, emphasis, out);
        return DrawingWarnings.of(scene, storeys, shown, emphasis);
    }

    private List<String> writePlans(
            Format format, Scene scene, List<Storey> storeys, Emphasis marks, DetailsReader details, OutputStream out)
            throws IOException {
        Cutter cutter = new Cutter(scene);
        Map<Storey, List<Figure>> figures = new LinkedHashMap<>();
        storeys.forEach(each -> figures.put(each, cutter.figures(each, marks::highlights)));
        Optional<String> unseen = cutter.mostlyUnseen(figures);
        if (unseen.isPresent() && format == Format.HTML && storey == null) {
            figures.put(Storey.FROM_ABOVE, cutter.figures(Storey.FROM_ABOVE, marks::highlights));
            unseen = Optional.empty();
        }
        List<Product> shown = figures.values().stream()
                .flatMap(List::stream)
                .filter(Figure::belongs)
                .map(Figure::product)
                .toList();
        Emphasis emphasis = coloured(marks, shown);
        List<FloorPlan> plans = figures.entrySet().stream()
                .map(each -> new FloorPlan(scene, each.getKey(), each.getValue(), emphasis, false))
                .toList();
        List<String> warnings = DrawingWarnings.of(scene, storeys, shown, emphasis);
        unseen.ifPresent(warnings::add);
        warnings.addAll(storeyWarnings(scene, storeys, emphasis));
        if (format == Format.HTML) {
            PlanPage.write(plans, details, out);
        } else if (format == Format.SVG) {
            out.write(Svg.file(plans.get(0).withLegend()).getBytes(UTF_8));
        } else {
            Sheet sheet = plans.get(0).withLegend();
            Png.write(sheet, (double) pixels / Math.max(sheet.width(), sheet.height()), out)
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private Emphasis coloured(Emphasis marks, List<Product> shown) {
        return marks.withColours(new Colours(values.heading(), values.byItem(), shown));
    }

    private List<String> storeyWarnings(Scene scene, List<Storey> drawn, Emphasis emphasis) {
        List<String> warnings = new ArrayList<>();
        List<Storey> onward = scene.storeys().stream()
                .filter(each -> !new FloorPlan(scene, each, List.of(), emphasis, false)
                        .route()
                        .isEmpty())
                .filter(each -> !drawn.contains(each) && !drawn.get(0).isFromAbove())
                .toList();
        if (!onward.isEmpty()) {
            warnings.add("The route runs on other storeys: " + Storey.listed(onward) + ".");
        }
        if (storey == null && drawn.size() < scene.storeys().size()) {
            warnings.add(
                    "The storeys are not on top of each other, so the whole model is seen from above. To draw one of them, give --storey with one of "
                            + Storey.listed(scene.storeys()) + ".");
        }
        return warnings;
    }

    private List<Storey> chosen(List<Storey> all, Format format) {
        if (storey != null) {
            return List.of(Storey.named(all, storey));
        }
        if (all.size() > 1 && (format == Format.SVG || format == Format.PNG)) {
            if (all.get(0).isWhole()) {
                return all.subList(0, 1);
            }
            throw new IfcGraphException("A plan shows one storey. Name it with --storey: " + Storey.listed(all)
                    + ", or 'above' for the view from above. An .html page has them all.");
        }
        return all;
    }

    private IfcGraphException nothing(Scene scene) {
        if (!scene.gaps().isEmpty()) {
            return new IfcGraphException("There is nothing to draw. " + DrawingWarnings.gaps(scene.gaps()));
        }
        return new IfcGraphException("There is nothing to draw: " + String.join(", ", scene.models())
                + (models.stream()
                                .allMatch(source ->
                                        source.model().omittedEntities().isEmpty())
                        ? " has no geometry with solids or surfaces."
                        : " was imported without geometry. Import it again without --no-geometry."));
    }
}
