package org.ifcgraph.objects.shared.rule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Material;
import org.ifcgraph.objects.shared.unit.Scale;
import org.jspecify.annotations.Nullable;

/** Finds the materials of an object. */
public final class Materials {
    private static final List<String> USED = List.of("ForLayerSet", "ForProfileSet", "ForProfileEndSet");
    private static final List<String> LISTS =
            List.of("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials");

    /**
     * One layer, profile, constituent or plain material.
     *
     * @param holder the object or its type
     * @param assigned what the relationship names: a usage, a set, a list, or the part itself
     * @param set the set or list that it is in
     * @param position its place in that, from 1, or 0
     */
    public record Part(
            Instance holder,
            Instance assigned,
            @Nullable Instance set,
            long position,
            Instance part,
            boolean inherited) {

        public @Nullable Instance material() {
            return part.isA("IfcMaterial") ? part : part.target("Material");
        }
    }

    private final Units units;

    Materials(Units units) {
        this.units = units;
    }

    /** The material definitions that are assigned to the instance itself, ignoring its type. */
    public static List<Instance> assigned(Instance holder) {
        return holder.isA("IfcRoot")
                ? Refs.across(holder, "IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial")
                : List.of();
    }

    /** The object's own material parts if it has any material definition, and otherwise those of its type. */
    public static List<Part> parts(Instance object) {
        Instance type = assigned(object).isEmpty() ? Types.of(object) : null;
        Instance holder = type == null ? object : type;
        List<Part> parts = new ArrayList<>();
        Set<Instance> seen = new HashSet<>();
        for (Instance assigned : assigned(holder)) {
            List<Instance> used = USED.stream()
                    .flatMap(attribute -> assigned.targets(attribute).stream())
                    .toList();
            for (Instance set : assigned.ifcType().contains("Usage") ? used : List.of(assigned)) {
                if (!seen.add(set)) {
                    continue;
                }
                List<Instance.Reference> members = LISTS.stream()
                        .flatMap(list -> set.references(list).stream())
                        .toList();
                if (members.isEmpty()) {
                    parts.add(new Part(holder, assigned, null, 0, set, type != null));
                }
                for (Instance.Reference member : members) {
                    long position =
                            member.place().isEmpty() ? 0 : member.place().get(0);
                    parts.add(new Part(holder, assigned, set, position, member.target(), type != null));
                }
            }
        }
        return parts;
    }

    /** The thickness of a layer in metres. */
    public Optional<Double> thickness(Part part) {
        Double thickness = part.part().number("LayerThickness");
        if (thickness == null) {
            return Optional.empty();
        }
        Scale length = units.assigned("LENGTHUNIT", part.holder());
        return length.convertible() ? Optional.of((Double) length.convert(thickness, length.inSi())) : Optional.empty();
    }

    public List<Material> of(Instance object) {
        Set<Material> materials = new LinkedHashSet<>();
        for (Part part : parts(object)) {
            Instance material = part.material();
            if (material != null && material.isA("IfcMaterial")) {
                materials.add(new Material(
                        Refs.of(material),
                        Optional.of(part.position())
                                .filter(place -> place > 0 && part.part().isA("IfcMaterialLayer")),
                        thickness(part),
                        part.inherited()));
            }
        }
        return List.copyOf(materials);
    }
}
