package org.ifcgraph.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ifcgraph.diff.Draft.Line;
import org.ifcgraph.diff.Draft.Typed;

/** Plants random edits, and works out from the references alone which objects each affects. */
record Edits(Draft draft, Random random, Set<String> affected) {
    void plant(int count) {
        for (int i = 0; i < count; i++) {
            switch (random.nextInt(6)) {
                case 0 -> any("IfcObjectDefinition").ifPresent(this::rename);
                case 1 -> any("IfcPropertySingleValue").ifPresent(this::revalue);
                case 2 -> any("IfcLocalPlacement").ifPresent(this::move);
                case 3 -> any("IfcExtrudedAreaSolid").ifPresent(this::stretch);
                case 4 -> any("IfcPolyLoop").ifPresent(this::dent);
                default -> note(draft.add("IfcGroup", Draft.globalId(random)), "added");
            }
        }
    }

    private Optional<Line> any(String entity) {
        List<Line> all = draft.of(entity);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    private void note(Line object, String what) {
        affected.add(object.globalId() + " " + what);
    }

    private void rename(Line object) {
        // One that an earlier edit added stays added.
        if (!affected.contains(object.globalId() + " added")) {
            object.set("Name", Draft.globalId(random));
            note(object, "attribute");
        }
    }

    private void revalue(Line property) {
        property.set("NominalValue", new Typed("IFCLABEL", Draft.globalId(random)));
        Ownership owners = new Ownership(draft);
        for (Line holder : draft.of("IfcObjectDefinition")) {
            for (Line set : owners.sets(holder)) {
                if (draft.targets(set.get("HasProperties")).contains(property)) {
                    note(holder, "property");
                    owners.occurrences(holder).stream()
                            .filter(object -> !owners.hides(object, set, property))
                            .forEach(object -> note(object, "property"));
                }
            }
        }
    }

    /** By a few millimetres, if the model is in millimetres. */
    private long shifted(Line point) {
        List<Object> coordinates = new ArrayList<>((List<?>) point.get("Coordinates"));
        coordinates.set(0, more(coordinates.get(0)));
        return draft.add("IfcCartesianPoint", coordinates).id();
    }

    private String more(Object number) {
        return String.format(Locale.ROOT, "%.16E", Double.parseDouble((String) number) + 0.1 + random.nextDouble());
    }

    private void move(Line placement) {
        Line axes = draft.copy(draft.targets(placement.get("RelativePlacement")).get(0));
        axes.set("Location", shifted(draft.targets(axes.get("Location")).get(0)));
        placement.set("RelativePlacement", axes.id());
        noteThoseThatReach(placement, "placement");
    }

    private void stretch(Line solid) {
        solid.set("Depth", more(solid.get("Depth")));
        noteThoseThatReach(solid, "shape");
    }

    private void dent(Line loop) {
        List<Object> points = new ArrayList<>((List<?>) loop.get("Polygon"));
        points.set(0, shifted(draft.targets(points.get(0)).get(0)));
        loop.set("Polygon", points);
        noteThoseThatReach(loop, "shape");
    }

    private void noteThoseThatReach(Line edited, String aspect) {
        Map<Long, Boolean> known = new HashMap<>(Map.of(edited.id(), true));
        draft.of("IfcObjectDefinition").stream()
                .filter(object -> reaches(object, known))
                .forEach(object -> note(object, aspect));
    }

    private boolean reaches(Line line, Map<Long, Boolean> known) {
        if (!known.containsKey(line.id())) {
            known.put(line.id(), draft.targets(line.values()).stream().anyMatch(next -> reaches(next, known)));
        }
        return known.get(line.id());
    }
}
