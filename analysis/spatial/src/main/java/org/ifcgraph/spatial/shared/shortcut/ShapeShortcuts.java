package org.ifcgraph.spatial.shared.shortcut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.instances.shared.shortcut.ShapeRules;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.Relations;
import org.ifcgraph.spatial.internal.finder.RelationFinder;

/** Puts figures and relations into the graph's words. */
public final class ShapeShortcuts implements ShapeRules {

    /** For {@link java.util.ServiceLoader}. */
    public ShapeShortcuts() {}

    @Override
    public Found within(ModelSource model, boolean expectsSpaces, DoubleConsumer progress) {
        Map<Long, Shortcuts> found = new HashMap<>();
        return found(RelationFinder.of(model, progress, shape -> figures(shape, found), expectsSpaces), found);
    }

    @Override
    public Found across(ModelSource elements, ModelSource spaces, DoubleConsumer progress) {
        return found(RelationFinder.across(elements, spaces, progress), new TreeMap<>());
    }

    private static Shortcuts of(Ref product, Map<Long, Shortcuts> found) {
        return found.computeIfAbsent(
                product.stepId(), stepId -> new Shortcuts(stepId, new LinkedHashMap<>(), new ArrayList<>()));
    }

    private static void figures(Shape shape, Map<Long, Shortcuts> found) {
        Map<String, Object> properties = of(shape.ref(), found).properties();
        shape.box().ifPresent(box -> {
            properties.put(BoxIndex.MIN.key(), point(box.min()));
            properties.put(BoxIndex.MAX.key(), point(box.max()));
        });
        shape.volume().ifPresent(value -> properties.put("volume", value));
        shape.surfaceArea().ifPresent(value -> properties.put("surfaceArea", value));
        shape.footprintArea().ifPresent(value -> properties.put("footprintArea", value));
    }

    private static Shortcuts.Point point(Point at) {
        return new Shortcuts.Point(at.x(), at.y(), at.z());
    }

    private static Found found(Relations relations, Map<Long, Shortcuts> found) {
        for (Relation relation : relations.all()) {
            Map<String, Object> properties = new HashMap<>();
            String type = describe(relation, properties);
            of(relation.from(), found)
                    .edges()
                    .add(new Shortcuts.Edge(type, relation.to().stepId(), properties));
        }
        return new Found(found, relations.warnings());
    }

    /** Gives the type. */
    private static String describe(Relation relation, Map<String, Object> properties) {
        if (relation instanceof Relation.InSpace in) {
            properties.put("main", in.main());
            in.distance().ifPresent(metres -> properties.put("distance", metres));
            return "inSpace";
        }
        if (relation instanceof Relation.FacesSpace faces) {
            properties.put("area", faces.area());
            return "facesSpace";
        }
        if (relation instanceof Relation.AdjacentTo next) {
            properties.put("area", next.area());
            properties.put("vertical", next.vertical());
            return "adjacentTo";
        }
        if (relation instanceof Relation.LeadsTo way) {
            properties.put("via", way.via().name());
            properties.put("at", point(way.at()));
            properties.put("width", way.width());
            way.through().ifPresent(element -> properties.put("through", element.stepId()));
            return "leadsTo";
        }
        return relation instanceof Relation.OpensTo ? "opensTo" : "spansStorey";
    }
}
