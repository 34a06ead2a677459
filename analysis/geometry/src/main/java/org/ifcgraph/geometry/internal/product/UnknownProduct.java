package org.ifcgraph.geometry.internal.product;

import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/**
 * A product whose entity the model's edition does not have, such as an IfcBeamStandardCase in an IFC4X3 file. The importer keeps its
 * values by position only. Every edition gives the attributes of IfcProduct the same positions, so they can still be read.
 */
public final class UnknownProduct extends Instance {
    /** The references of IfcProduct that shapes need, with their positions. */
    private static final Map<String, Long> POSITIONS = Map.of("ObjectPlacement", 6L, "Representation", 7L);

    /** The GlobalId and the Name, which are the first and third values. */
    private static final Pattern IDENTITY = Pattern.compile("^\\('([^']*)',[^,]*,(?:'((?:[^']++|'')*+)')?");

    private final Instance original;

    private UnknownProduct(Instance original, Entity nearest) {
        super(original.stepId(), original.ifcType(), nearest);
        this.original = original;
    }

    /** Returns a view of an unknown product as the nearest known entity. Any other instance is returned as it is. */
    static Instance recognise(Instance instance, Schema schema) {
        if (instance.entity() != null
                || instance.targets(Names.EXTRA_ATTRIBUTES).stream()
                        .noneMatch(target -> target.isA("IfcProductRepresentation"))) {
            return instance;
        }
        String general = instance.ifcType().replaceFirst("(STANDARD|ELEMENTED)CASE$", "");
        return schema.entity(general)
                .or(() -> schema.entity(general + "ELEMENT"))
                .or(() -> schema.entity("IfcElement"))
                .<Instance>map(nearest -> new UnknownProduct(instance, nearest))
                .orElse(instance);
    }

    /** The model's unknown products that have a representation. */
    public static List<Instance> all(Instances instances) {
        if (!instances.hasUnknownEntities()) {
            return List.of();
        }
        Set<Instance> found = new LinkedHashSet<>();
        for (Instance representation : instances.of("IfcProductRepresentation")) {
            representation.referrers(Names.EXTRA_ATTRIBUTES).stream()
                    .filter(owner -> owner.entity() == null)
                    .forEach(owner ->
                            found.add(recognise(owner, instances.model().schema())));
        }
        return List.copyOf(found);
    }

    @Override
    public Map<String, Object> properties() {
        Map<String, Object> properties = new HashMap<>(original.properties());
        Matcher identity = IDENTITY.matcher(String.valueOf(original.text(Names.EXTRA_ATTRIBUTES)));
        if (identity.find()) {
            properties.put(Names.GLOBAL_ID, identity.group(1));
            Optional.ofNullable(identity.group(2)).ifPresent(name -> properties.put("Name", StepText.decoded(name)));
        }
        return properties;
    }

    @Override
    public List<Reference> references(String attribute) {
        List<Long> place = List.of(POSITIONS.getOrDefault(attribute, 0L));
        return original.references(Names.EXTRA_ATTRIBUTES).stream()
                .filter(reference -> reference.place().equals(place))
                .toList();
    }

    @Override
    public List<Instance> referrers(String attribute) {
        return original.referrers(attribute);
    }

    @Override
    public List<Instance> referrers(String referrer, String attribute) {
        return original.referrers(referrer, attribute);
    }

    @Override
    public StepRecord stepRecord() {
        return original.stepRecord();
    }

    @Override
    public long roughSize(String attribute) {
        return original.roughSize(attribute);
    }
}
