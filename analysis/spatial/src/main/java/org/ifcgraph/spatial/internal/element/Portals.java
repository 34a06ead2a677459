package org.ifcgraph.spatial.internal.element;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;

/** A model's doors, windows and empty openings, with the rooms on their sides. */
public record Portals(List<Placed> all, List<String> warnings) {

    public record Placed(Portal portal, List<Portal.Side> sides) {}

    public static Portals of(ElementShapes elementShapes, Rooms rooms) {
        ElementIndex inventory = elementShapes.inventory();
        List<Portal> portals = new ArrayList<>();
        List<Ref> shapeless = new ArrayList<>();
        Set<Long> filled = new HashSet<>();
        elementShapes
                .elements(ElementKind::fills)
                .forEach(element -> Portal.of(element, elementShapes)
                        .ifPresentOrElse(portals::add, () -> shapeless.add(element.ref())));
        inventory.elements().forEach(element -> element.opening().ifPresent(filled::add));
        // Many doors stand in an opening that the file does not say they fill, as in each further leaf of a wall.
        BoxTree<Portal> fillings = new BoxTree<>(List.copyOf(portals), portal -> Bounds.around(portal.centre()));
        elementShapes
                .elements(kind -> kind == ElementKind.OPENING)
                .filter(opening -> !filled.contains(opening.id())
                        && opening.host()
                                .flatMap(inventory::element)
                                .filter(host ->
                                        host.kind().isSurface() || inventory.isPartOf(host, ElementKind::isSurface))
                                .isPresent())
                .flatMap(opening -> Portal.of(opening, elementShapes).stream())
                .filter(hole -> fillings.near(hole.centre(), hole.width() + hole.height()).stream()
                        .noneMatch(filling -> hole.holds(filling.centre())))
                .forEach(portals::add);
        List<Placed> all = portals.stream()
                .map(portal -> new Placed(portal, portal.sides(rooms)))
                .toList();
        List<String> warnings = new ArrayList<>();
        Messages.warn(
                warnings,
                "Doors and windows with no shape and no opening that has one, which open to nothing",
                shapeless);
        Messages.warn(
                warnings,
                "Doors with no space on either side",
                all.stream()
                        .filter(each -> each.sides().isEmpty())
                        .map(each -> each.portal().element())
                        .filter(element -> element.kind() == ElementKind.DOOR)
                        .map(Element::ref)
                        .toList());
        return new Portals(all, warnings);
    }
}
