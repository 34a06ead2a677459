package org.ifcgraph.diff.internal.compare;

import java.util.Set;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Measure;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.MapConversion;
import org.ifcgraph.objects.shared.rule.Units;

/** Puts where a project is on the map into facts, in metres and degrees. */
record Georeference(Units units, Instance project, Content content, Facts facts) {
    private static final Set<String> OFFSETS = Set.of("Eastings", "Northings", "OrthogonalHeight");
    private static final Set<String> COVERED =
            Set.of("SourceCRS", "TargetCRS", "XAxisAbscissa", "XAxisOrdinate", "Scale");
    private static final Measure DEGREES = new Measure("°", 1e-6, 1e-6);

    void read() {
        MapConversion.operations(project).forEach(this::operation);
    }

    private void operation(Instance operation) {
        for (Instance system : operation.targets("TargetCRS")) {
            content.fields(system, name -> !name.equals("MapUnit"))
                    .forEach(field ->
                            add(field.name().equals("Name") ? "system" : "system " + field.name(), field.value()));
        }
        boolean conversion = operation.isA("IfcMapConversion");
        content.fields(operation, name -> !COVERED.contains(name) && !(conversion && OFFSETS.contains(name)))
                .forEach(field -> add(field.name(), field.value()));
        if (conversion) {
            MapConversion map = MapConversion.of(operation, project, units);
            Measure length = map.inMetres() ? Measure.LENGTH : Measure.PLAIN;
            add("Eastings", new Term.Real(map.eastings(), length));
            add("Northings", new Term.Real(map.northings(), length));
            add("OrthogonalHeight", new Term.Real(map.height(), length));
            add("rotation", new Term.Real(Math.toDegrees(map.rotation()), DEGREES));
            add("Scale", new Term.Real(map.scale(), Measure.PLAIN));
        }
    }

    private void add(String name, Term value) {
        facts.add(Aspect.GEOREFERENCE, name, value);
    }
}
