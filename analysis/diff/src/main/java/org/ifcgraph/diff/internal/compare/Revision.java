package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Comparer;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Contents;
import org.ifcgraph.diff.internal.content.Editions;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.schema.Schema;

/** One side of a comparison, open for reading by one thread at a time. */
final class Revision {
    private final Instances instances;
    private final Editions editions;
    private final boolean geometry;
    private final ObjectRules aspects;
    private final Contents contents;
    private final Comparer repeats = new Comparer((one, other) -> false);

    Revision(Instances instances, Schema other, boolean geometry) {
        this.geometry = geometry;
        this.instances = instances;
        this.editions = new Editions(instances.model().schema(), other);
        this.aspects = new ObjectRules(instances);
        this.contents = new Contents(aspects, editions);
    }

    Instances instances() {
        return instances;
    }

    Editions editions() {
        return editions;
    }

    /** Reads every object and type, by STEP id, unless it is stopped. */
    List<Entry> entries(Set<Aspect> compared, BooleanSupplier stopped) {
        List<Entry> entries = new ArrayList<>();
        for (Instance object : instances.of(Content.OBJECTS)) {
            if (stopped.getAsBoolean()) {
                break;
            }
            entries.add(new Entry(
                    object,
                    editions.sharedName(object.ifcType()),
                    facts(object, compared),
                    aspects.placements().of(object)));
        }
        return entries;
    }

    Facts facts(Instance object, Set<Aspect> wanted) {
        Facts facts = new Facts(repeats);
        wanted.forEach(reader(object, facts)::read);
        return facts;
    }

    private FactReader reader(Instance object, Facts facts) {
        return new FactReader(aspects, editions, object, contents.of(object), facts, geometry);
    }

    /** An object's properties, by where they come from. */
    record Occurrence(Facts own, Facts inherited) {}

    /** Those of the objects that have this type. */
    void occurrences(Instance type, Consumer<Occurrence> action) {
        for (Instance tie : type.referrers("IfcRelDefinesByType", "RelatingType")) {
            for (Instance object : tie.targets("RelatedObjects")) {
                if (type.equals(Types.of(object))) {
                    List<ObjectProperty> members = aspects.properties().of(object);
                    action.accept(
                            new Occurrence(properties(object, members, false), properties(object, members, true)));
                }
            }
        }
    }

    private Facts properties(Instance object, List<ObjectProperty> members, boolean inherited) {
        Facts facts = new Facts(repeats);
        reader(object, facts)
                .properties(
                        members.stream()
                                .filter(member -> member.inherited() == inherited)
                                .toList(),
                        Aspect.PROPERTY,
                        "");
        return facts;
    }
}
