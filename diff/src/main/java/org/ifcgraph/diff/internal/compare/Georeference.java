package org.ifcgraph.diff.internal.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Measure;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Units;
import org.ifcgraph.objects.shared.unit.Scale;

/** Puts where a project is on the map into facts, in metres and degrees. */
record Georeference(Units units, Instance project, Content content, Facts facts) {
    private static final Set<String> OFFSETS = Set.of("Eastings", "Northings", "OrthogonalHeight");
    private static final Set<String> COVERED =
            Set.of("SourceCRS", "TargetCRS", "XAxisAbscissa", "XAxisOrdinate", "Scale");
    private static final Measure DEGREES = new Measure("°", 1e-6, 1e-6);

    void read() {
        project.targets("RepresentationContexts").stream()
                .flatMap(context -> context.referrers("IfcCoordinateOperation", "SourceCRS").stream())
                .forEach(this::operation);
    }

    private void operation(Instance operation) {
        Scale own = units.assigned("LENGTHUNIT", project);
        Scale map = own;
        for (Instance system : operation.targets("TargetCRS")) {
            content.fields(system, name -> !name.equals("MapUnit"))
                    .forEach(field ->
                            add(field.name().equals("Name") ? "system" : "system " + field.name(), field.value()));
            map = system.targets("MapUnit").stream()
                    .map(units::scale)
                    .filter(Scale::convertible)
                    .findFirst()
                    .orElse(own);
        }
        boolean conversion = operation.isA("IfcMapConversion");
        content.fields(operation, name -> !COVERED.contains(name) && !(conversion && OFFSETS.contains(name)))
                .forEach(field -> add(field.name(), field.value()));
        if (conversion) {
            for (String offset : OFFSETS) {
                add(
                        offset,
                        new Term.Real(
                                number(operation, offset, 0) * map.factor(),
                                map.convertible() ? Measure.LENGTH : Measure.PLAIN));
            }
            // Adding 0 turns -0 into 0, so that a half turn is always +180.
            add(
                    "rotation",
                    new Term.Real(
                            Math.toDegrees(Math.atan2(
                                    number(operation, "XAxisOrdinate", 0) + 0.0,
                                    number(operation, "XAxisAbscissa", 1))),
                            DEGREES));
            // The file's scale also converts the project's unit to the map's.
            add("Scale", new Term.Real(number(operation, "Scale", 1) * map.factor() / own.factor(), Measure.PLAIN));
        }
    }

    private static double number(Instance operation, String attribute, double otherwise) {
        return requireNonNullElse(operation.number(attribute), otherwise);
    }

    private void add(String name, Term value) {
        facts.add(Aspect.GEOREFERENCE, name, value);
    }
}
