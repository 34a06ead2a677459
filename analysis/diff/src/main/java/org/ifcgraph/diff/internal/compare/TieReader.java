package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Editions;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.RelatedObjects;

/** Puts how an object is tied to others into facts: its connections, its boundaries and the order of its parts. */
record TieReader(Editions editions, Instance object, Content content, Facts facts) {
    private static final Set<String> OF_A_BOUNDARY =
            Set.of("RelatedBuildingElement", "PhysicalOrVirtualBoundary", "InternalOrExternalBoundary");

    /** Which of the two a file names first does not count. */
    void connections() {
        if (!object.isA("IfcProduct")) {
            return;
        }
        Set<Instance> joined = new HashSet<>();
        for (List<String> sides : List.of(List.of("Relating", "Related"), List.of("Related", "Relating"))) {
            String own = sides.get(0);
            String far = sides.get(1);
            for (Instance tie : object.referrers("IfcRelConnectsElements", own + "Element")) {
                for (Instance other : tie.targets(far + "Element")) {
                    joined.add(other);
                    List<Term.Field> fields = new ArrayList<>(List.of(new Term.Field("to", content.of(other))));
                    end(tie, own).ifPresent(end -> fields.add(new Term.Field("own end", end)));
                    end(tie, far).ifPresent(end -> fields.add(new Term.Field("its end", end)));
                    fields.addAll(content.fields(tie, "RealizingElements"::equals));
                    add(Aspect.CONNECTION, fields.size() == 1 ? fields.get(0).value() : new Term.Node("", fields));
                }
            }
            if (object.isA("IfcPort")) {
                object.referrers("IfcRelConnectsPorts", own + "Port").stream()
                        .flatMap(tie -> tie.targets(far + "Port").stream())
                        .forEach(port -> add(Aspect.CONNECTION, content.of(port)));
            }
        }
        RelatedObjects.connections(object).stream()
                .map(RelatedObjects.Connection::other)
                .filter(joined::add)
                .forEach(other -> add(Aspect.CONNECTION, content.of(other)));
    }

    private static Optional<Term> end(Instance tie, String side) {
        return Optional.ofNullable(tie.text(side + "ConnectionType"))
                .filter(end -> !end.equals("NOTDEFINED"))
                .map(Term::text);
    }

    void boundaries(boolean withGeometry) {
        if (!object.isA("IfcProduct") || object.isA("IfcElement")) {
            return;
        }
        List<Term> surfaces = new ArrayList<>();
        for (Instance boundary : object.referrers("IfcRelSpaceBoundary", "RelatingSpace")) {
            add(Aspect.BOUNDARY, new Term.Node("", content.fields(boundary, OF_A_BOUNDARY::contains)));
            if (withGeometry) {
                boundary.targets("ConnectionGeometry").forEach(surface -> surfaces.add(content.of(surface)));
            }
        }
        if (!surfaces.isEmpty()) {
            facts.add(Aspect.BOUNDARY, FactReader.SURFACES, new Term.Items(surfaces, false));
        }
    }

    /** Before IFC4 the parts are a set. */
    void order() {
        if (Stream.of(editions.own(), editions.other())
                .anyMatch(schema -> schema.identifier().regionMatches(true, 0, "IFC2X", 0, 5))) {
            return;
        }
        for (Instance tie : object.referrers("IfcRelNests", "RelatingObject")) {
            facts.add(
                    Aspect.ORDER,
                    "of nested parts",
                    new Term.Items(
                            tie.targets("RelatedObjects").stream()
                                    .<Term>map(part -> new Term.Link(Refs.of(part)))
                                    .toList(),
                            true));
        }
    }

    private void add(Aspect aspect, Term value) {
        facts.add(aspect, aspect.label(), value);
    }
}
