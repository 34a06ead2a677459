package org.ifcgraph.clash.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.RelatedObjects;

/** An element with a shape, and what the model says about it. Two elements are equal only if they are the same object. */
public final class Element {
    private final int model;
    private final Clash.Side side;
    private final Shape shape;
    private final Bounds bounds;
    private final List<Item> lineage = new ArrayList<>();
    private final Set<Item> hosts = new HashSet<>();
    private final boolean isService;
    private final boolean isWallOrSlab;
    private final boolean onSideA;
    private final boolean onSideB;

    /** A body takes many times the memory of its shape, which shares repeated meshes, so the collector may take it back. */
    private SoftReference<Body> body = new SoftReference<>(null);

    /** @param model the model's position in the test */
    Element(int model, String modelName, Instance instance, Shape shape, boolean onSideA, boolean onSideB) {
        this.model = model;
        this.side = new Clash.Side(modelName, shape.ref());
        this.shape = shape;
        this.onSideA = onSideA;
        this.onSideB = onSideB;
        this.bounds = Bounds.of(shape.box().orElseThrow());
        List<Instance> wholes = lineageOf(instance);
        for (Instance each : wholes) {
            lineage.add(new Item(modelName, each.stepId()));
            for (Instance host : RelatedObjects.hosts(each)) {
                List<Instance> ofHost = lineageOf(host);
                hosts.add(new Item(modelName, ofHost.get(ofHost.size() - 1).stepId()));
            }
        }
        this.isService = wholes.stream().anyMatch(each -> each.isA("IfcDistributionElement"));
        this.isWallOrSlab =
                wholes.stream().anyMatch(each -> each.isA("IfcWall") || each.isA("IfcSlab") || each.isA("IfcRoof"));
    }

    /** An element, and then each element that it is a part of. */
    private static List<Instance> lineageOf(Instance element) {
        List<Instance> found = new ArrayList<>();
        Optional<Instance> next = Optional.of(element);
        while (next.isPresent() && !found.contains(next.get())) {
            Instance part = next.get();
            found.add(part);
            next = Stream.of(Parents.AGGREGATED, Parents.NESTED)
                    .flatMap(way -> way.above(part).stream())
                    .filter(whole -> whole.isA("IfcElement"))
                    .findFirst();
        }
        return found;
    }

    int model() {
        return model;
    }

    Clash.Side side() {
        return side;
    }

    Bounds bounds() {
        return bounds;
    }

    /** Itself, and then each element that it is a part of. */
    List<Item> lineage() {
        return lineage;
    }

    Item item() {
        return lineage.get(0);
    }

    /** The outermost element that it is a part of, or else itself. */
    Item whole() {
        return lineage.get(lineage.size() - 1);
    }

    /** The wholes whose openings it fills. */
    Set<Item> hosts() {
        return hosts;
    }

    boolean isService() {
        return isService;
    }

    boolean isWallOrSlab() {
        return isWallOrSlab;
    }

    boolean onSideA() {
        return onSideA;
    }

    boolean onSideB() {
        return onSideB;
    }

    synchronized Optional<Body> body() {
        Body known = body.get();
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Body> made = Body.of(List.of(shape));
        made.ifPresent(value -> body = new SoftReference<>(value));
        return made;
    }
}
