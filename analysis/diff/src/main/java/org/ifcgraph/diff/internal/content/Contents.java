package org.ifcgraph.diff.internal.content;

import java.util.HashMap;
import java.util.Map;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.unit.Scale;

/** The content of one model. Its contexts may have different units, and the same instance then reads differently. */
public final class Contents {
    private record Scales(Scale length, Scale angle) {}

    private final ObjectRules aspects;
    private final Forms forms;
    private final Map<Scales, Content> byUnits = new HashMap<>();

    public Contents(ObjectRules aspects, Editions editions) {
        this.aspects = aspects;
        this.forms = new Forms(editions);
    }

    /** Reads in the units of this object, until the next is asked for. */
    public Content of(Instance object) {
        Scales scales = new Scales(
                aspects.units().assigned("LENGTHUNIT", object), aspects.units().assigned("PLANEANGLEUNIT", object));
        Content content = byUnits.computeIfAbsent(
                scales, any -> new Content(aspects, forms, scales.length(), scales.angle(), object));
        content.turnTo(object);
        return content;
    }
}
