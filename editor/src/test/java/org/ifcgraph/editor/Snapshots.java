package org.ifcgraph.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.AnyReferrers;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.validation.IfcValidator;
import org.ifcgraph.validation.Rules;
import org.ifcgraph.validation.Violation;

/** What the tests of edits and parts compare. */
final class Snapshots {
    private Snapshots() {}

    /** Each object's Name and properties, by GlobalId and key. */
    static Map<String, String> values(ModelSource model) {
        Map<String, String> values = new HashMap<>();
        try (Instances instances = Openable.open(model)) {
            ObjectRules rules = new ObjectRules(instances);
            for (Instance object : instances.of("IfcObjectDefinition")) {
                values.put(object.text("GlobalId") + " Name", String.valueOf(object.text("Name")));
                rules.properties()
                        .of(object)
                        .forEach(property -> values.merge(
                                object.text("GlobalId") + " " + property.set() + "." + property.name(),
                                property.values().stream()
                                        .map(datum -> datum.value().toString())
                                        .collect(Collectors.joining("; ")),
                                (one, other) -> one + " and " + other));
            }
        }
        return values;
    }

    /** How often each rule of the schema's structure is broken. */
    static Map<String, Long> faults(ModelSource model) {
        return IfcValidator.with(Rules.none()).validate(model).violations().stream()
                .collect(Collectors.groupingBy(Violation::rule, Collectors.counting()));
    }

    /** The number of properties and sets that nothing refers to. */
    static long orphans(ModelSource model) {
        try (Instances instances = Openable.open(model)) {
            AnyReferrers referrers = new AnyReferrers(model.model().schema());
            return StreamSupport.stream(
                            instances
                                    .of(List.of("IfcProperty", "IfcPhysicalQuantity", "IfcPropertySetDefinition"))
                                    .spliterator(),
                            false)
                    .filter(each -> referrers.of(each).isEmpty())
                    .count();
        }
    }
}
