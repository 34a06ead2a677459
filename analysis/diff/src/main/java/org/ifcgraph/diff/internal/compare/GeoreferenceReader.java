package org.ifcgraph.diff.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Measure;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.geometry.shared.Georeference;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.ObjectRules;

/** Puts where a project is on the map into facts, in metres and degrees. */
record GeoreferenceReader(ObjectRules aspects, Instance project, Content content, Facts facts) {
    private static final Set<String> OFFSETS = Set.of(
            "Eastings",
            "Northings",
            "OrthogonalHeight",
            "FirstCoordinate",
            "SecondCoordinate",
            "Height",
            "FactorX",
            "FactorY",
            "FactorZ");
    private static final Set<String> COVERED =
            Set.of("SourceCRS", "TargetCRS", "XAxisAbscissa", "XAxisOrdinate", "Scale");
    private static final Measure DEGREES = new Measure("°", 1e-6, 1e-6);

    /** Exporters write a default of 0 as 6E-17 and the like. */
    private static final double NOISE = 1e-9;

    void read() {
        List<Instance> operations = Georeference.operations(project);
        operations.forEach(this::operation);
        if (operations.isEmpty()) {
            Georeference.of(project, aspects).ifPresent(map -> {
                add("system", new Term.Token(map.system()));
                conversion(map);
            });
        }
    }

    private void operation(Instance operation) {
        for (Instance system : operation.targets("TargetCRS")) {
            content.fields(system, name -> !name.equals("MapUnit"))
                    .forEach(field ->
                            add(field.name().equals("Name") ? "system" : "system " + field.name(), field.value()));
        }
        Optional<Georeference> map = Georeference.ofOperation(operation, project, aspects.units());
        content.fields(operation, name -> !COVERED.contains(name) && !(map.isPresent() && OFFSETS.contains(name)))
                .forEach(field -> add(field.name(), field.value()));
        map.ifPresent(this::conversion);
    }

    private void conversion(Georeference map) {
        Measure length = map.inMetres() ? Measure.LENGTH : Measure.PLAIN;
        add("Eastings", new Term.Real(map.offset().x(), length));
        add("Northings", new Term.Real(map.offset().y(), length));
        add("OrthogonalHeight", new Term.Real(map.offset().z(), length));
        add("rotation", new Term.Real(Math.toDegrees(map.rotation()), DEGREES));
        add("Scale", new Term.Real(map.scale(), Measure.PLAIN));
        addUnlessDefault("FactorX", map.factors().x(), 1, Measure.PLAIN);
        addUnlessDefault("FactorY", map.factors().y(), 1, Measure.PLAIN);
        addUnlessDefault("FactorZ", map.factors().z(), 1, Measure.PLAIN);
        Transform world = map.world();
        addUnlessDefault("WorldCoordinateSystem x", world.at().x(), 0, Measure.LENGTH);
        addUnlessDefault("WorldCoordinateSystem y", world.at().y(), 0, Measure.LENGTH);
        addUnlessDefault("WorldCoordinateSystem z", world.at().z(), 0, Measure.LENGTH);
        addUnlessDefault(
                "WorldCoordinateSystem rotation",
                Math.toDegrees(Math.atan2(world.x().y(), world.x().x())),
                0,
                DEGREES);
    }

    private void addUnlessDefault(String name, double value, double standard, Measure measure) {
        if (Math.abs(value - standard) > NOISE) {
            add(name, new Term.Real(value, measure));
        }
    }

    private void add(String name, Term value) {
        facts.add(Aspect.GEOREFERENCE, name, value);
    }
}
