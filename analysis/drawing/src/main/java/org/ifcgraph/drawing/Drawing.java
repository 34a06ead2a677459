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
import org.ifcgraph.drawing.internal.paint.Png;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.paint.Viewer;
import org.ifcgraph.drawing.internal.plan.Cutter;
import org.ifcgraph.drawing.internal.plan.Figure;
import org.ifcgraph.drawing.internal.plan.Plan;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.internal.scene.Colours;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.FactReader;
import org.ifcgraph.drawing.internal.scene.Omissions;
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
    private final List<Point> route;
    private final int pixels;

    private Drawing(
            List<ModelSource> models,
            @Nullable String storey,
            @Nullable Set<Item> highlight,
            Values values,
            List<Point> route,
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
        return new Drawing(List.copyOf(models), null, null, new Values("", Map.of()), List.of(), PIXELS);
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
        return new Drawing(models, storey, highlight, values, List.copyOf(points), pixels);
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
        try (FactReader facts = new FactReader(models, format == Format.HTML && storey == null)) {
            return write(format, all, storeys, facts, out);
        }
    }

    private List<String> write(
            Format format, List<Storey> all, List<Storey> storeys, FactReader facts, OutputStream out)
            throws IOException {
        Set<Item> marked = requireNonNullElse(highlight, Set.of());
        Scene scene = SceneReader.read(
                models, all, (role, isMarked) -> isMarked || role != Role.VOID, marked, format == Format.GLB);
        if (scene.products().isEmpty()) {
            throw nothing(scene);
        }
        Emphasis marks = new Emphasis(marked, Colours.NONE, route);
        Cutter cutter = new Cutter(scene);
        Map<Storey, List<Figure>> figures = new LinkedHashMap<>();
        List<Product> shown;
        Optional<String> unseen = Optional.empty();
        if (format == Format.GLB) {
            shown = scene.products().stream()
                    .filter(product -> storey == null || cutter.belongs(product, storeys.get(0)))
                    .toList();
        } else {
            storeys.forEach(each -> figures.put(each, cutter.figures(each, marks::highlights)));
            unseen = cutter.mostlyUnseen(figures);
            if (unseen.isPresent() && format == Format.HTML && storey == null) {
                figures.put(Storey.FROM_ABOVE, cutter.figures(Storey.FROM_ABOVE, marks::highlights));
                unseen = Optional.empty();
            }
            shown = figures.values().stream()
                    .flatMap(List::stream)
                    .filter(Figure::belongs)
                    .map(Figure::product)
                    .toList();
        }
        Emphasis emphasis = new Emphasis(marked, new Colours(values.heading(), values.byItem(), shown), route);
        List<Plan> plans = figures.entrySet().stream()
                .map(each -> new Plan(scene, each.getKey(), each.getValue(), emphasis))
                .toList();
        List<String> warnings = Omissions.of(scene, storeys, shown, emphasis);
        unseen.ifPresent(warnings::add);
        new Federation(models).warning().ifPresent(warnings::add);
        List<Storey> onward = all.stream()
                .filter(each ->
                        !new Plan(scene, each, List.of(), emphasis).route().isEmpty())
                .filter(each -> !storeys.contains(each) && !storeys.get(0).isFromAbove())
                .toList();
        if (!onward.isEmpty() && format != Format.GLB) {
            warnings.add("The route runs on other storeys: " + Storey.listed(onward) + ".");
        }
        if (storey == null && storeys.size() < all.size()) {
            warnings.add("The storeys are not on top of each other, so all is seen from above. --storey gives one of "
                    + Storey.listed(all) + ".");
        }
        if (highlight != null && highlight.isEmpty()) {
            warnings.add(
                    "Nothing is highlighted, since no node of the models drawn was given. A statement must return nodes, as in RETURN d.");
        }
        switch (format) {
            case SVG -> out.write(Svg.file(plans.get(0).whole()).getBytes(UTF_8));
            case PNG -> {
                Sheet sheet = plans.get(0).whole();
                Png.write(sheet, (double) pixels / Math.max(sheet.width(), sheet.height()), out)
                        .ifPresent(warnings::add);
            }
            case HTML -> Viewer.write(plans, facts::of, out);
            case GLB -> {
                if (shown.isEmpty()) {
                    throw new IfcGraphException("Nothing with a shape is on the storey '" + storey + "'.");
                }
                Glb.write(String.join(", ", scene.models()), shown, emphasis, out);
            }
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
            return new IfcGraphException("There is nothing to draw. " + Omissions.gaps(scene.gaps()));
        }
        return new IfcGraphException("There is nothing to draw: " + String.join(", ", scene.models())
                + (models.stream()
                                .allMatch(source ->
                                        source.model().omittedEntities().isEmpty())
                        ? " has no geometry with solids or surfaces."
                        : " was imported without geometry. Import it again without --no-geometry."));
    }
}
