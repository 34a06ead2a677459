package org.ifcgraph.objects.shared.rule;

import org.ifcgraph.instances.shared.Instances;

/**
 * Holds the rules that cache data about one open model, such as its units. The rules without a cache are {@link Types},
 * {@link Parents}, {@link Associations} and {@link RelatedObjects}. Not thread-safe.
 */
public final class ObjectRules {
    private final Instances instances;
    private final AttributeValues data;
    private final Units units;
    private final Properties properties;
    private final Locations locations = new Locations();
    private final Placements placements;
    private final Materials materials;

    public ObjectRules(Instances instances) {
        this.instances = instances;
        this.data = new AttributeValues(instances.model().schema());
        this.units = new Units(instances);
        this.properties = new Properties(new PropertyValues(data, units));
        this.placements = new Placements(units);
        this.materials = new Materials(units);
    }

    public Instances instances() {
        return instances;
    }

    public AttributeValues data() {
        return data;
    }

    public Units units() {
        return units;
    }

    public Properties properties() {
        return properties;
    }

    public Locations locations() {
        return locations;
    }

    public Placements placements() {
        return placements;
    }

    public Materials materials() {
        return materials;
    }
}
