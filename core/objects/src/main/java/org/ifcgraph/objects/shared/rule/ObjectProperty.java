package org.ifcgraph.objects.shared.rule;

import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;

/**
 * A property of an object, with the instances that it comes from.
 *
 * @param setInstance the property set, quantity set or predefined set
 * @param source the property or quantity; for an attribute of a predefined set, that set
 */
public record ObjectProperty(
        String set,
        String name,
        Property.Kind kind,
        List<Datum> values,
        boolean inherited,
        Instance setInstance,
        Instance source)
        implements Property {

    private record Detached(
            String set, String name, Property.Kind kind, List<Datum> values, boolean inherited, long stepId)
            implements Property {}

    @Override
    public long stepId() {
        return source.stepId();
    }

    /** A copy that keeps no reference to the open model. */
    public Property detached() {
        return new Detached(set, name, kind, List.copyOf(values), inherited, stepId());
    }
}
