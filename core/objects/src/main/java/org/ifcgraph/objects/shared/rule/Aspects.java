package org.ifcgraph.objects.shared.rule;

import org.ifcgraph.instances.shared.Instances;

/**
 * The rules that remember something of one open model, such as its units. Those that need nothing but an instance are
 * {@link Types}, {@link Parents}, {@link Associations} and {@link Ties}. For one thread.
 */
public final class Aspects {
    private final Instances instances;
    private final Data data;
    private final Units units;
    private final Properties properties;
    private final Locations locations = new Locations();
    private final Placements placements;
    private final Materials materials;

    public Aspects(Instances instances) {
        this.instances = instances;
        this.data = new Data(instances.model().schema());
        this.units = new Units(instances);
        this.properties = new Properties(new Holdings(data, units));
        this.placements = new Placements(units);
        this.materials = new Materials(units);
    }

    public Instances instances() {
        return instances;
    }

    public Data data() {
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
