package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.outline.Section;
import org.ifcgraph.drawing.internal.outline.Swings;
import org.ifcgraph.drawing.internal.outline.Tops;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.Storey;

/** Decides what a storey's plan shows of each product. */
public final class Cutter {
    /** How far below its floor a plan sees, in metres. */
    private static final double DEPTH = 0.5;

    /** A product whose top is no higher than this above the floor, in metres, is a floor finish. */
    private static final double FINISH = 0.16;

    /**
     * The cut is this much above its nominal height, in metres. Many things end at exactly that height, such as a parapet, and
     * should be seen from above rather than cut.
     */
    private static final double CLEARANCE = 0.0013;

    /** The heights above the floor at which a room is cut, in metres. */
    private static final List<Double> ROOM_SECTIONS = List.of(0.05, 0.35, 0.75, Storey.CUT + CLEARANCE);

    /** A higher section of a room replaces a lower one if it is larger by this factor, and so not only by rounding. */
    private static final double LARGER = 1.01;

    /** A patch below this area, in square metres, is too small to draw unless the whole product is tiny. */
    private static final double MIN_PATCH_AREA = 0.004;

    /** The number of patches that are drawn of a small product, such as a chair. */
    private static final int MAX_PATCHES = 24;

    /** The number that are drawn of a stair, or of a product whose diagonal exceeds {@link #LARGE} metres. */
    private static final int MAX_PATCHES_IF_LARGE = 960;

    private static final double LARGE = 5;

    private final Scene scene;
    private final Tops tops = new Tops();

    public Cutter(Scene scene) {
        this.scene = scene;
    }

    /** In the order in which they are painted. */
    public List<Figure> figures(Storey storey, Predicate<Product> marked) {
        // A model with no walls here, such as one of services or of a roof, would else show nothing.
        Set<String> walled = scene.products().stream()
                .filter(product -> product.role() == Role.STRUCTURE && isCut(product, storey))
                .map(Product::model)
                .collect(Collectors.toSet());
        List<Figure> figures = new ArrayList<>();
        for (Product product : scene.products()) {
            boolean marks = belongs(product, storey) && marked.test(product);
            if (marks || shows(product, storey, walled.contains(product.model()))) {
                figure(product, storey).ifPresent(figures::add);
            }
        }
        figures.sort(Figure.ORDER);
        return figures;
    }

    /** A warning if some plans leave out most of what is on their storeys, as that of a steel frame with one storey does. */
    public Optional<String> mostlyUnseen(Map<Storey, List<Figure>> plans) {
        Set<Item> seen = plans.values().stream()
                .flatMap(List::stream)
                .map(figure -> figure.product().item())
                .collect(Collectors.toSet());
        List<Product> own = scene.products().stream()
                .filter(product -> product.role() != Role.GROUND && plans.containsKey(scene.home(product)))
                .toList();
        long unseen =
                own.stream().filter(product -> !seen.contains(product.item())).count();
        return 2 * unseen > own.size()
                ? Optional.of("Above the cut or under the floor, and not drawn: " + unseen + " of " + own.size()
                        + " objects. With --storey above, all is seen from above.")
                : Optional.empty();
    }

    private boolean shows(Product product, Storey storey, boolean walled) {
        Role role = product.role();
        if (role == Role.VOID || (role == Role.GROUND && walled)) {
            return false;
        }
        boolean belongs = belongs(product, storey);
        if (storey.isFromAbove()) {
            return belongs;
        }
        // The walls and beams of the storey below end under the floor, also where a model has no slab to hide them.
        boolean underfoot = belongs || !walled || role == Role.FLOOR || role == Role.STAIR;
        boolean seen = product.box().minZ() < storey.cut()
                && product.box().maxZ() > storey.floor() + (underfoot ? -DEPTH : FINISH);
        return seen || (belongs && (!walled || role == Role.WINDOW || role == Role.STAIR));
    }

    public boolean belongs(Product product, Storey storey) {
        return storey.isWhole() || isCut(product, storey) || scene.home(product).equals(storey);
    }

    private static boolean isCut(Product product, Storey storey) {
        return product.box().minZ() < storey.cut() + CLEARANCE && product.box().maxZ() > storey.cut() + CLEARANCE;
    }

    /** How a product is drawn on a storey's plan. Empty for a room of another storey. */
    public Optional<Figure> figure(Product product, Storey storey) {
        if (product.role() == Role.SPACE) {
            return belongs(product, storey) ? room(product, storey) : Optional.empty();
        }
        double cut = storey.cut() + CLEARANCE;
        List<Line> section = isCut(product, storey) ? section(product, cut) : List.of();
        List<Tops.Patch> below = product.box().minZ() < cut ? patches(product, cut) : List.of();
        if (!section.isEmpty()) {
            return Optional.of(cutFigure(product, storey, section, below));
        }
        return Optional.of(below.isEmpty() ? outlineFigure(product, storey) : figureBelowCut(product, storey, below));
    }

    /**
     * A room is drawn as the largest of several sections. Under a sloping roof it is largest at the floor, but a room with a
     * strip that reaches below the screed has only that strip there.
     */
    private Optional<Figure> room(Product product, Storey storey) {
        double floor = Math.max(product.box().minZ(), storey.floor());
        List<Line> lines = List.of();
        for (double height : ROOM_SECTIONS) {
            List<Line> section = section(product, floor + height);
            lines = lines.isEmpty() || Math.abs(area(section)) > LARGER * Math.abs(area(lines)) ? section : lines;
        }
        if (lines.isEmpty()) {
            lines = outline(product, patches(product, Double.POSITIVE_INFINITY));
        }
        // Large rooms are painted first, so that a room inside another can be seen.
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        product,
                        Figure.Layer.ROOM,
                        -area(lines),
                        List.of(new Sheet.Stroke(Pen.ROOM, lines)),
                        lines,
                        true));
    }

    private static double area(List<Line> lines) {
        return lines.stream().mapToDouble(Line::area).sum();
    }

    /** A product that has no section and no top below the cut. Most of these are wholly above the cut. */
    private Figure outlineFigure(Product product, Storey storey) {
        List<Line> outline = outline(product, patches(product, Double.POSITIVE_INFINITY));
        boolean above = product.box().minZ() >= storey.cut() + CLEARANCE;
        return new Figure(
                product,
                above ? Figure.Layer.ABOVE : Figure.Layer.BELOW,
                product.box().maxZ(),
                List.of(new Sheet.Stroke(above ? abovePen(product.role()) : Pen.BELOW, outline)),
                outline,
                belongs(product, storey));
    }

    private Figure figureBelowCut(Product product, Storey storey, List<Tops.Patch> below) {
        List<Sheet.Stroke> strokes = treadsAboveCut(product, storey);
        Pen pen = belowPen(product, storey, false);
        below.forEach(patch -> strokes.add(new Sheet.Stroke(pen, patch.lines())));
        double height = below.get(below.size() - 1).height();
        Role role = product.role();
        boolean isFloor = storey.isFromAbove()
                ? role == Role.GROUND
                : role == Role.FLOOR
                        || product.ref().ifcType().equals("IfcCovering")
                        || (height < storey.floor() + FINISH && role != Role.STAIR);
        return new Figure(
                product,
                isFloor ? Figure.Layer.FLOOR : Figure.Layer.BELOW,
                height,
                strokes,
                outline(product, below),
                belongs(product, storey));
    }

    private Figure cutFigure(Product product, Storey storey, List<Line> section, List<Tops.Patch> below) {
        Role role = product.role();
        List<Sheet.Stroke> strokes = treadsAboveCut(product, storey);
        Pen pen = belowPen(product, storey, true);
        // A wall's top that reaches the cut is the slope of a gable, which the roof hides.
        below.stream()
                .filter(patch -> role != Role.STRUCTURE || patch.height() < storey.cut() + CLEARANCE)
                .forEach(patch -> strokes.add(new Sheet.Stroke(pen, patch.lines())));
        strokes.add(new Sheet.Stroke(cutPen(role), section));
        List<Line> outline = new ArrayList<>(section);
        Product.Hand hand = product.hand();
        List<Line> swings = hand == null ? List.of() : Swings.of(hand, section);
        if (!swings.isEmpty()) {
            strokes.add(new Sheet.Stroke(Pen.SWING, swings));
            // A closed door is too thin for a mark to stand out, so the mark also fills what the leaf sweeps.
            swings.forEach(swing -> outline.add(swing.closedUp()));
        }
        if ((role == Role.STAIR || !role.isFabric()) && !below.isEmpty()) {
            outline.addAll(outline(product, below));
        }
        // Walls are painted last, because sills and thresholds run into them.
        int order = role == Role.STRUCTURE ? 2 : role.isFabric() ? 1 : 0;
        return new Figure(product, Figure.Layer.CUT, order, strokes, outline, belongs(product, storey));
    }

    /** The cut may pass between two open treads, so a stair can continue above it without having a section. */
    private List<Sheet.Stroke> treadsAboveCut(Product product, Storey storey) {
        List<Sheet.Stroke> strokes = new ArrayList<>();
        if (product.role() == Role.STAIR && isCut(product, storey)) {
            patches(product, Double.POSITIVE_INFINITY).stream()
                    .filter(patch -> patch.height() > storey.cut() + CLEARANCE)
                    .forEach(patch -> strokes.add(new Sheet.Stroke(Pen.STAIR_ABOVE, patch.lines())));
        }
        return strokes;
    }

    private Pen belowPen(Product product, Storey storey, boolean hasSection) {
        Pen plain = storey.isFromAbove() ? Pen.FROM_ABOVE : Pen.BELOW;
        return switch (product.role()) {
            case SERVICE -> Pen.SERVICE;
            case WINDOW -> belongs(product, storey) ? Pen.WINDOW : Pen.BELOW;
            case STRUCTURE -> hasSection ? Pen.SILL : plain;
            default -> plain;
        };
    }

    private static Pen abovePen(Role role) {
        return switch (role) {
            case SERVICE -> Pen.SERVICE_ABOVE;
            case WINDOW -> Pen.WINDOW_ABOVE;
            case STAIR -> Pen.STAIR_ABOVE;
            default -> Pen.ABOVE;
        };
    }

    private static Pen cutPen(Role role) {
        return switch (role) {
            case STRUCTURE -> Pen.STRUCTURE;
            case DOOR -> Pen.DOOR;
            case WINDOW -> Pen.WINDOW;
            case SERVICE -> Pen.SERVICE;
            default -> Pen.CUT;
        };
    }

    private static List<Line> section(Product product, double height) {
        List<Line> lines = new ArrayList<>();
        product.pieces().forEach(piece -> lines.addAll(Section.of(piece, height)));
        return lines;
    }

    /** The larger ones, from the lowest up. */
    private List<Tops.Patch> patches(Product product, double below) {
        List<Tops.Patch> all = new ArrayList<>();
        product.pieces().forEach(piece -> all.addAll(tops.of(piece, below)));
        all.sort(Comparator.comparingDouble(patch -> -patch.area()));
        Extent box = product.box();
        int most = product.role() == Role.STAIR || box.diagonal() > LARGE ? MAX_PATCHES_IF_LARGE : MAX_PATCHES;
        double least = all.isEmpty() ? 0 : Math.min(MIN_PATCH_AREA, all.get(0).area() / 10);
        return all.stream()
                .filter(patch -> patch.area() >= least)
                .limit(most)
                .sorted(Comparator.comparingDouble(Tops.Patch::height))
                .toList();
    }

    /** All wound one way, so that they fill as one. What has no top, such as an upright sheet, is cut through its middle. */
    private static List<Line> outline(Product product, List<Tops.Patch> patches) {
        List<Line> lines = new ArrayList<>();
        for (Tops.Patch patch : patches) {
            boolean clockwise = area(patch.lines()) < 0;
            patch.lines().forEach(line -> lines.add(clockwise ? line.reversed() : line));
        }
        return lines.isEmpty() && product.box().maxZ() > product.box().minZ() && patches.isEmpty()
                ? section(product, product.box().midZ())
                : lines;
    }
}
