package org.ifcgraph.drawing.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;

/** Chooses the area that a plan is fitted to: the building, and not the terrain or the trees around it. */
final class PlanExtent {
    /** A product that reaches no further than this beyond the building, in metres, is part of it, as a canopy is. */
    private static final double NEARBY = 3;

    /** The entities that exporters use for planting, vehicles, street furniture and terrain. */
    private static final Set<String> SITE_OBJECTS =
            Set.of("IfcBuildingElementProxy", "IfcProxy", "IfcFurnishingElement", "IfcFurniture", "IfcCivilElement");

    private PlanExtent() {}

    /**
     * The box around the figures that must be on the sheet.
     *
     * @param marked tells the figures that must be on it wherever they are
     */
    static Optional<Extent> of(Scene scene, List<Figure> figures, Predicate<Figure> marked) {
        Optional<Extent> building = building(scene).map(box -> box.grown(NEARBY));
        Predicate<Figure> wanted = figure -> marked.test(figure)
                || (figure.product().role() != Role.GROUND
                        && (!mayBeOnSite(figure.product())
                                || building.map(box -> box.containsInPlan(figure.box()))
                                        .orElse(true)));
        return Extent.around(figures.stream().filter(wanted).map(Figure::box))
                .or(() -> building)
                .or(() -> Extent.around(figures.stream().map(Figure::box)));
    }

    /** Empty if there are no walls and no rooms. In such a model, proxies may well be the main thing. */
    private static Optional<Extent> building(Scene scene) {
        boolean isBuilding = scene.products().stream()
                .anyMatch(product ->
                        product.role() == Role.SPACE || product.ref().ifcType().startsWith("IfcWall"));
        return Extent.around(scene.products().stream()
                .filter(product -> isBuilding && !mayBeOnSite(product) && product.role() != Role.VOID)
                .map(Product::box));
    }

    private static boolean mayBeOnSite(Product product) {
        return product.role() == Role.GROUND
                || (product.role() == Role.OTHER
                        && SITE_OBJECTS.contains(product.ref().ifcType()));
    }
}
