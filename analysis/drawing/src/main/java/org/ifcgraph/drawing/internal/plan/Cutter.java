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

    /** What is no higher than this above the floor is part of it. */
    private static final double FINISH = 0.16;

    /** Much ends at exactly the height of the cut, such as a parapet, and is then seen and not cut. */
    private static final double CLEARANCE = 0.0013;

    /** Patches of one product below this area, in square metres, or past this number, are left out. */
    private static final double SPECK = 0.004;

    private static final int PATCHES = 24;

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

    /** Empty for a room of another storey. */
    public Optional<Figure> figure(Product product, Storey storey) {
        boolean belongs = belongs(product, storey);
        double cut = storey.cut() + CLEARANCE;
        List<Line> section = isCut(product, storey) ? section(product, cut) : List.of();
        Role role = product.role();
        if (role == Role.SPACE) {
            // Under a sloping roof, a room is larger at its floor.
            List<Line> floor =
                    belongs ? section(product, Math.max(product.box().minZ(), storey.floor()) + 0.05) : List.of();
            List<Line> room =
                    !floor.isEmpty() || !belongs ? floor : outline(product, patches(product, Double.POSITIVE_INFINITY));
            return room.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Figure(
                            product,
                            Figure.Layer.ROOM,
                            -room.stream().mapToDouble(Line::area).sum(),
                            List.of(new Sheet.Stroke(Pen.ROOM, room)),
                            room,
                            true));
        }
        List<Tops.Patch> below = product.box().minZ() < cut ? patches(product, cut) : List.of();
        if (section.isEmpty() && below.isEmpty()) {
            List<Line> outline = outline(product, patches(product, Double.POSITIVE_INFINITY));
            Pen pen = product.box().minZ() < cut ? Pen.BELOW : abovePen(role);
            return Optional.of(new Figure(
                    product,
                    pen.equals(Pen.BELOW) ? Figure.Layer.BELOW : Figure.Layer.ABOVE,
                    product.box().maxZ(),
                    List.of(new Sheet.Stroke(pen, outline)),
                    outline,
                    belongs));
        }
        List<Sheet.Stroke> strokes = new ArrayList<>();
        if (role == Role.STAIR && !section.isEmpty()) {
            patches(product, Double.POSITIVE_INFINITY).stream()
                    .filter(patch -> patch.height() > cut)
                    .forEach(patch -> strokes.add(new Sheet.Stroke(Pen.ONWARD, patch.lines())));
        }
        Pen plain = storey.isFromAbove() ? Pen.FROM_ABOVE : Pen.BELOW;
        Pen thin = switch (role) {
            case SERVICE -> Pen.SERVICE;
            case WINDOW -> belongs ? Pen.WINDOW : Pen.BELOW;
            case STRUCTURE -> section.isEmpty() ? plain : Pen.SILL;
            default -> plain;
        };
        // The sloping top of a gable is under its roof.
        below.stream()
                .filter(patch -> !thin.equals(Pen.SILL) || patch.height() < cut)
                .forEach(patch -> strokes.add(new Sheet.Stroke(thin, patch.lines())));
        if (section.isEmpty()) {
            double height = below.get(below.size() - 1).height();
            boolean isFloor = storey.isFromAbove()
                    ? role == Role.GROUND
                    : role == Role.FLOOR
                            || product.ref().ifcType().equals("IfcCovering")
                            || (height < storey.floor() + FINISH && role != Role.STAIR);
            Figure.Layer layer = isFloor ? Figure.Layer.FLOOR : Figure.Layer.BELOW;
            return Optional.of(new Figure(product, layer, height, strokes, outline(product, below), belongs));
        }
        strokes.add(new Sheet.Stroke(cutPen(role), section));
        List<Line> outline = new ArrayList<>(section);
        Product.Hand hand = product.hand();
        List<Line> swings = hand == null ? List.of() : Swings.of(hand, section);
        if (!swings.isEmpty()) {
            strokes.add(new Sheet.Stroke(Pen.SWING, swings));
            // A closed door is too thin for a mark to stand out, so the mark also fills what the leaf sweeps.
            swings.forEach(swing -> outline.add(swing.closedUp()));
        }
        if (role == Role.STAIR || !role.isFabric()) {
            outline.addAll(below.isEmpty() ? List.of() : outline(product, below));
        }
        // Walls come last, since sills and thresholds run into them.
        return Optional.of(new Figure(
                product,
                Figure.Layer.CUT,
                role == Role.STRUCTURE ? 2 : role.isFabric() ? 1 : 0,
                strokes,
                outline,
                belongs));
    }

    private static Pen abovePen(Role role) {
        return switch (role) {
            case SERVICE -> Pen.SERVICE_ABOVE;
            case WINDOW -> Pen.WINDOW_ABOVE;
            case STAIR -> Pen.ONWARD;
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
        int most = product.role() == Role.STAIR || box.diagonal() > 5 ? 40 * PATCHES : PATCHES;
        double least = all.isEmpty() ? 0 : Math.min(SPECK, all.get(0).area() / 10);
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
            boolean clockwise = patch.lines().stream().mapToDouble(Line::area).sum() < 0;
            patch.lines().forEach(line -> lines.add(clockwise ? line.reversed() : line));
        }
        return lines.isEmpty() && product.box().maxZ() > product.box().minZ() && patches.isEmpty()
                ? section(product, product.box().midZ())
                : lines;
    }
}
