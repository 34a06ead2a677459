package org.ifcgraph.spatial.internal.element;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.solid.Face;

/** The shapes that are kept while the others pass: those that ways and wholes are worked out from. For one thread. */
public final class ElementShapes {
    private final ElementIndex inventory;
    private final Map<Long, Shape> shapes = new LinkedHashMap<>();

    public ElementShapes(ElementIndex inventory) {
        this.inventory = inventory;
    }

    /** Whether routes depend on it. */
    public boolean isOnTheWay(Element element) {
        ElementKind kind = element.kind();
        return kind.blocks()
                || kind.climbs()
                || kind == ElementKind.OPENING
                || kind == ElementKind.LIFT
                || inventory.isPartOf(element, whole -> whole.blocks() || whole.climbs() || whole == ElementKind.LIFT);
    }

    public void keep(Shape shape) {
        shapes.put(shape.ref().stepId(), shape);
    }

    public ElementIndex inventory() {
        return inventory;
    }

    /** The elements of some kinds, by STEP id. */
    public Stream<Element> elements(Predicate<ElementKind> kind) {
        return inventory.elements().stream().filter(element -> kind.test(element.kind()));
    }

    /** Its own, if it has a mesh. */
    public Optional<Shape> body(Element element) {
        return Optional.ofNullable(shapes.get(element.id()))
                .filter(shape -> !shape.parts().isEmpty());
    }

    /** Its own, or else those of its parts that are wanted. */
    public List<Shape> bodies(Element element, Predicate<Element> wanted) {
        return body(element)
                .map(List::of)
                .orElseGet(() -> inventory.partsOf(element).stream()
                        .filter(wanted)
                        .flatMap(part -> body(part).stream())
                        .toList());
    }

    public List<Face> faces(Element element) {
        return faces(bodies(element, part -> true));
    }

    public static List<Face> faces(List<Shape> bodies) {
        return bodies.stream().flatMap(shape -> Face.of(shape).stream()).toList();
    }
}
