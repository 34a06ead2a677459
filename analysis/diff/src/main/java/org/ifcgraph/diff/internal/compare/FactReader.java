package org.ifcgraph.diff.internal.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Content;
import org.ifcgraph.diff.internal.content.Editions;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Associations;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.objects.shared.rule.Materials;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.RelatedObjects;
import org.ifcgraph.objects.shared.rule.Types;

/** Puts what the rules of {@code objects} say of an object into facts. */
final class FactReader {
    static final String POSITION = "position";
    static final String SURFACES = "surfaces";
    static final String AXES = "axes";
    static final String PREDEFINED_TYPE = "PredefinedType";

    /** The attributes that another aspect, or another rule, covers. */
    private static final Set<String> COVERED =
            Set.of("ObjectPlacement", "Representation", "RepresentationMaps", "HasPropertySets", PREDEFINED_TYPE);

    /** The attributes that an object takes from its type unless it has its own. */
    private static final List<String> INHERITED = List.of(
            "OperationType",
            "UserDefinedOperationType",
            "PartitioningType",
            "UserDefinedPartitioningType",
            "ConstructionType");

    /** What {@link Associations} reads for the code and the source, and the references that a document lists. */
    private static final Set<String> OF_THE_TIE = Set.of(
            "Identification",
            "ItemReference",
            "DocumentId",
            "NotationFacets",
            "ReferencedSource",
            "ReferencedDocument",
            "DocumentReferences");

    private static final Set<String> OF_THE_SOURCE = Set.of("Edition", "Revision", "Location");

    private final ObjectRules aspects;
    private final Editions editions;
    private final Instance object;
    private final Content content;
    private final Facts facts;
    private final boolean geometry;

    FactReader(
            ObjectRules aspects, Editions editions, Instance object, Content content, Facts facts, boolean geometry) {
        this.geometry = geometry;
        this.aspects = aspects;
        this.editions = editions;
        this.object = object;
        this.content = content;
        this.facts = facts;
    }

    void read(Aspect aspect) {
        switch (aspect) {
            case ENTITY -> facts.add(aspect, "entity", Term.text(editions.sharedName(object.ifcType())));
            case ATTRIBUTE -> attributes();
            case TYPE ->
                links(aspect, "type", Stream.ofNullable(Types.of(object)).map(Refs::of));
            case PROPERTY -> properties(aspects.properties().of(object), aspect, "");
            case CONTAINER -> links(aspect, "container", aspects.locations().container(object).stream());
            case STOREY -> links(aspect, "storey", aspects.locations().storey(object).stream());
            case PARENT -> {
                List<Instance> filled = Parents.FILLS.above(object);
                links(
                        aspect,
                        "parent",
                        Parents.of(object).stream()
                                .filter(parent -> !filled.contains(parent))
                                .map(Refs::of));
            }
            case GROUP ->
                links(aspect, "group", RelatedObjects.groups(object).stream().map(Refs::of));
            case OPENING ->
                links(aspect, "fills", Parents.FILLS.above(object).stream().map(Refs::of));
            case MATERIAL -> materials();
            case CLASSIFICATION -> associations(aspect, "", object, Associations.CLASSIFICATIONS);
            case DOCUMENT -> associations(aspect, "", object, Associations.DOCUMENTS);
            case PLACEMENT -> placement();
            case SHAPE -> shapes();
            case REFERENCE ->
                links(
                        aspect,
                        "reference",
                        RelatedObjects.referencedIn(object).stream().map(Refs::of));
            case GEOREFERENCE -> {
                if (object.isA("IfcProject") || object.isA("IfcContext")) {
                    new GeoreferenceReader(aspects, object, content, facts).read();
                }
            }
            case CONNECTION -> new TieReader(editions, object, content, facts).connections();
            case BOUNDARY -> new TieReader(editions, object, content, facts).boundaries(geometry);
            case ORDER -> new TieReader(editions, object, content, facts).order();
        }
    }

    private void links(Aspect aspect, String name, Stream<Ref> targets) {
        targets.forEach(target -> facts.add(aspect, name, new Term.Link(target)));
    }

    private void fields(Aspect aspect, String prefix, Instance source, Predicate<String> wanted) {
        content.fields(source, wanted).forEach(field -> facts.add(aspect, prefix + field.name(), field.value()));
    }

    private void attributes() {
        boolean inherits = object.isA("IfcDoor") || object.isA("IfcWindow");
        fields(
                Aspect.ATTRIBUTE,
                "",
                object,
                name -> !COVERED.contains(name) && !(inherits && INHERITED.contains(name)));
        for (String name : inherits ? INHERITED : List.<String>of()) {
            Stream.concat(Stream.of(object), Stream.ofNullable(Types.of(object)))
                    .flatMap(holder -> Stream.ofNullable(holder.text(name)))
                    .filter(value -> !value.equals("NOTDEFINED") && editions.share(object.ifcType(), name))
                    .findFirst()
                    .ifPresent(value -> facts.add(Aspect.ATTRIBUTE, name, Term.text(value)));
        }
        if (editions.share(object.ifcType(), PREDEFINED_TYPE)) {
            Types.predefined(object).ifPresent(type -> facts.add(Aspect.ATTRIBUTE, PREDEFINED_TYPE, Term.text(type)));
        }
    }

    void properties(List<ObjectProperty> members, Aspect aspect, String prefix) {
        for (ObjectProperty member : members) {
            Instance source = member.source();
            if (source.equals(member.setInstance()) && !editions.share(source.ifcType(), member.name())) {
                continue;
            }
            Instance target = member.kind() == Property.Kind.REFERENCE ? source.target("PropertyReference") : null;
            facts.add(
                    aspect,
                    prefix.isEmpty() ? member.key() : prefix + member.key(),
                    target != null ? content.of(target) : content.values(member.values()));
        }
    }

    private void materials() {
        Set<Instance> read = new HashSet<>();
        // IFC2X3 ties a profile's properties to the object.
        if (!editions.differ()) {
            object.referrers("IfcRelAssociatesProfileProperties", "RelatedObjects").stream()
                    .flatMap(tie -> tie.targets("RelatingProfileProperties").stream())
                    .forEach(profile -> fields(Aspect.MATERIAL, "profile.", profile, any -> true));
        }
        for (Materials.Part part : Materials.parts(object)) {
            Instance material = part.material();
            String name = material == null ? "" : requireNonNullElse(material.text("Name"), "");
            boolean layer = part.part().isA("IfcMaterialLayer");
            String place = layer ? "layer " + Math.max(1, part.position()) : "material";
            if (material != null) {
                facts.add(Aspect.MATERIAL, place, Term.text(name));
            }
            if (!part.part().equals(material)) {
                // Constituents are a set, so they go by their names.
                String label = layer ? place : requireNonNullElse(part.part().text("Name"), name);
                fields(Aspect.MATERIAL, label + ".", part.part(), attribute -> !attribute.equals("Material"));
                described(label + ".", part.part());
                part.part().targets("Profile").forEach(profile -> described(label + ".Profile.", profile));
            }
            if (material != null && read.add(material)) {
                fields(Aspect.MATERIAL, name + ".", material, attribute -> !attribute.equals("Name"));
                described(name + ".", material);
            }
            Instance set = part.set();
            if (set != null && read.add(set)) {
                fields(Aspect.MATERIAL, "set.", set, attribute -> set.get(attribute) != null);
                described("set.", set);
            }
            Instance usage = part.assigned();
            if (usage.ifcType().contains("Usage") && read.add(usage)) {
                fields(Aspect.MATERIAL, "usage.", usage, attribute -> usage.get(attribute) != null);
            }
        }
    }

    /** What is said of a material, a layer, a set or a profile from outside it. */
    private void described(String prefix, Instance resource) {
        // IFC2X3 has entities for what later editions keep in named sets.
        if (editions.share("IfcMaterialProperties", "Properties")) {
            properties(aspects.properties().of(resource), Aspect.MATERIAL, prefix);
        }
        associations(Aspect.MATERIAL, prefix, resource, Associations.CLASSIFICATIONS);
        associations(Aspect.MATERIAL, prefix, resource, Associations.DOCUMENTS);
    }

    private void associations(Aspect aspect, String prefix, Instance holder, Associations kind) {
        for (Associations.Tie tie : kind.of(holder)) {
            Instance target = tie.target();
            List<Term.Field> fields = new ArrayList<>();
            Associations.code(target).ifPresent(code -> fields.add(new Term.Field("Identification", Term.text(code))));
            fields.addAll(content.fields(target, name -> !OF_THE_TIE.contains(name)));
            Optional<Instance> source = Associations.source(target);
            String above = Associations.lineage(target).stream()
                    .skip(1)
                    .filter(link -> link.isA("IfcClassificationReference"))
                    .map(link -> Associations.code(link).orElseGet(() -> requireNonNullElse(link.text("Name"), "")))
                    .collect(Collectors.joining(" under "));
            if (!above.isEmpty()) {
                fields.add(new Term.Field("under", Term.text(above)));
            }
            source.filter(top -> !top.equals(target))
                    .ifPresent(top -> content.fields(top, OF_THE_SOURCE::contains)
                            .forEach(field -> fields.add(new Term.Field("source " + field.name(), field.value()))));
            facts.add(
                    aspect,
                    prefix
                            + source.map(top -> top.text("Name"))
                                    .orElse(kind == Associations.DOCUMENTS ? "document" : "classification"),
                    new Term.Node("", fields));
        }
    }

    private void placement() {
        Instance placement = object.target("ObjectPlacement");
        if (placement == null) {
            return;
        }
        Optional<Frame> frame = aspects.placements().of(object);
        if (frame.isPresent()) {
            facts.add(Aspect.PLACEMENT, POSITION, Frames.position(frame.get()));
            facts.add(Aspect.PLACEMENT, AXES, Frames.axes(frame.get()));
            return;
        }
        facts.add(Aspect.PLACEMENT, "definition", content.of(placement));
        // A grid's axes are in the grid's own coordinates, and nothing leads from them to it.
        Set<Instance> chain = new HashSet<>();
        for (Instance link = placement; link != null && chain.add(link); link = link.target("PlacementRelTo")) {
            link.targets("PlacementLocation").stream()
                    .flatMap(crossing -> crossing.targets("IntersectingAxes").stream())
                    .flatMap(axis -> Stream.of("UAxes", "VAxes", "WAxes").flatMap(row -> axis.referrers(row).stream()))
                    .flatMap(grid -> aspects.placements().of(grid).stream())
                    .forEach(grid -> {
                        facts.add(Aspect.PLACEMENT, "grid " + POSITION, Frames.position(grid));
                        facts.add(Aspect.PLACEMENT, "grid " + AXES, Frames.axes(grid));
                    });
        }
    }

    private void shapes() {
        for (Instance shape : object.targets("Representation")) {
            shape.targets("Representations").forEach(representation -> shape(representation, representation));
        }
        for (Instance map : object.targets("RepresentationMaps")) {
            shape(requireNonNullElse(map.target("MappedRepresentation"), map), map);
        }
    }

    private void shape(Instance representation, Instance whole) {
        String name = requireNonNullElse(representation.text("RepresentationIdentifier"), "");
        facts.add(Aspect.SHAPE, name.isEmpty() ? "representation" : name, content.of(whole));
    }
}
