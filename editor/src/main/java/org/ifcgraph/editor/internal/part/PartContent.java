package org.ifcgraph.editor.internal.part;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;

/**
 * Works out which instances a part of a model has. In order, it takes
 *
 * <ol>
 *   <li>the objects: the chosen products, what belongs to them, and what they belong to;
 *   <li>the relationships among those objects, trimmed to them;
 *   <li>everything that these refer to, and the instances that describe it from outside, such as styles and layers.
 * </ol>
 */
public final class PartContent {
    /** A relationship, the attribute with the object that is known, and the attribute with the objects that it brings along. */
    private record Way(String relationship, String from, String to) {}

    /** An entity whose instances are kept if one of the instances in an attribute is. A list there is trimmed. */
    private record Attachment(String entity, String attribute) {}

    private static final List<Way> PARTS = List.of(
            new Way("IfcRelAggregates", "RelatingObject", "RelatedObjects"),
            new Way("IfcRelNests", "RelatingObject", "RelatedObjects"));

    private static final List<Way> COMPANIONS = List.of(
            new Way("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement"),
            new Way("IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement"),
            new Way("IfcRelAdheresToElement", "RelatingElement", "RelatedSurfaceFeatures"),
            new Way("IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort"),
            new Way("IfcRelDefinesByType", "RelatedObjects", "RelatingType"),
            new Way("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"));

    private static final List<Attachment> ATTACHMENTS = Stream.of(
                    "IfcStyledItem.Item",
                    "IfcPresentationLayerAssignment.AssignedItems",
                    "IfcIndexedColourMap.MappedTo",
                    "IfcIndexedTextureMap.MappedTo",
                    "IfcTextureMap.MappedTo",
                    "IfcShapeAspect.PartOfProductDefinitionShape",
                    "IfcMaterialDefinitionRepresentation.RepresentedMaterial",
                    "IfcMaterialProperties.Material",
                    "IfcProfileProperties.ProfileDefinition",
                    "IfcMaterialClassificationRelationship.ClassifiedMaterial",
                    "IfcGeometricRepresentationSubContext.ParentContext",
                    "IfcCoordinateOperation.SourceCRS",
                    "IfcWellKnownText.CoordinateReferenceSystem",
                    "IfcExternalReferenceRelationship.RelatedResourceObjects",
                    "IfcResourceConstraintRelationship.RelatedResourceObjects",
                    "IfcResourceApprovalRelationship.RelatedResourceObjects",
                    "IfcPropertyConstraintRelationship.RelatedProperties",
                    "IfcDocumentInformation.DocumentReferences",
                    "IfcLibraryInformation.LibraryReference")
            .map(text -> new Attachment(text.split("\\.")[0], text.split("\\.")[1]))
            .toList();

    private final Instances instances;
    private final PartLines kept;

    private PartContent(ModelSource source, Instances instances) {
        this.instances = instances;
        this.kept = new PartLines(source, instances);
    }

    /**
     * Writes the part that has these products as IFC-SPF.
     *
     * @param instances the source as the calling thread has opened it
     */
    public static void write(ModelSource source, Instances instances, long[] products, OutputStream out)
            throws IOException {
        PartContent content = new PartContent(source, instances);
        content.addObjects(products);
        PlacementRebase rebase = new PlacementRebase(instances, content.kept);
        rebase.changeParents();
        content.addReferenced();
        content.addRelationships();
        content.addAttachments();
        rebase.addAxes();
        content.kept.write(out);
    }

    private void addObjects(long[] products) {
        Set<Instance> withParts = new HashSet<>();
        instances.withStepIds(products).forEach(product -> addWithParts(product, withParts));
        instances.of("IfcProject").forEach(project -> addObject(project, withParts));
    }

    private void addWithParts(Instance whole, Set<Instance> withParts) {
        if (withParts.add(whole)) {
            addObject(whole, withParts);
            follow(whole, PARTS).forEach(part -> addWithParts(part, withParts));
        }
    }

    /** A door does not bring its wall along, unless only the wall puts it in the spatial structure. */
    private void addObject(Instance object, Set<Instance> withParts) {
        if (kept.contains(object.stepId())) {
            return;
        }
        kept.keep(object.stepId());
        follow(object, COMPANIONS).forEach(companion -> {
            if (companion.isA("IfcGroup")) {
                addObject(companion, withParts);
            } else {
                addWithParts(companion, withParts);
            }
        });
        List<Instance> above = Arrays.stream(Parents.values())
                .filter(way -> way != Parents.FILLS)
                .flatMap(way -> way.above(object).stream())
                .toList();
        (above.isEmpty() ? Parents.FILLS.above(object) : above).forEach(parent -> addObject(parent, withParts));
    }

    private static List<Instance> follow(Instance object, List<Way> ways) {
        return ways.stream()
                .flatMap(way -> object.referrers(way.relationship(), way.from()).stream()
                        .flatMap(each -> each.targets(way.to()).stream()))
                .toList();
    }

    /** Keeps all that the kept instances refer to. A grid axis brings its grid along. */
    private void addReferenced() {
        for (long[] axes = kept.followReferences(); axes.length > 0; axes = kept.followReferences()) {
            for (Instance axis : instances.withStepIds(axes)) {
                Stream.of("UAxes", "VAxes", "WAxes")
                        .flatMap(list -> axis.referrers(list).stream())
                        .forEach(grid -> addObject(grid, new HashSet<>()));
            }
        }
    }

    /** Property sets are reached first, because other relationships may in turn be about them. */
    private void addRelationships() {
        Set<Long> definitions = new HashSet<>();
        for (Instance relationship : instances.of("IfcRelDefines")) {
            definitions.add(relationship.stepId());
            addTrimmed(relationship);
        }
        addReferenced();
        long[] others = Arrays.stream(instances.stepIds(List.of("IfcRelationship")))
                .filter(stepId -> !definitions.contains(stepId))
                .toArray();
        instances.withStepIds(others).forEach(this::addTrimmed);
        addReferenced();
    }

    private void addTrimmed(Instance relationship) {
        if (isAbout(relationship)) {
            trimmed(relationship).ifPresent(line -> kept.keepAs(relationship.stepId(), line));
        }
    }

    /** Whether it refers to a kept object or property set. */
    private boolean isAbout(Instance relationship) {
        return requireNonNull(relationship.entity()).attributes().stream()
                .filter(attribute -> attribute.name().startsWith("Related"))
                .flatMap(attribute -> relationship.targets(attribute.name()).stream())
                .anyMatch(target -> kept.contains(target.stepId()));
    }

    /** The relationship without the objects that are left out. It is empty if one of its ends would then be missing. */
    private Optional<Patch.Line> trimmed(Instance relationship) {
        List<Attribute> attributes = requireNonNull(relationship.entity()).attributes();
        List<StepValue> values = new ArrayList<>(Patch.Line.of(relationship).values());
        for (int i = 0; i < Math.min(values.size(), attributes.size()); i++) {
            Attribute attribute = attributes.get(i);
            Set<Long> gone = relationship.targets(attribute.name()).stream()
                    .filter(target -> isLeftOut(target, attribute))
                    .map(Instance::stepId)
                    .collect(Collectors.toSet());
            if (!gone.isEmpty()) {
                values.set(i, without(values.get(i), gone::contains));
                if (values.get(i) == StepValue.Absent.UNSET
                        && (!attribute.optional() || attribute.name().startsWith("Relat"))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Patch.Line(relationship.ifcType(), values));
    }

    /** A relationship brings its property set or its template along, but no object and no other relationship. */
    private boolean isLeftOut(Instance target, Attribute attribute) {
        boolean isBrought = !target.isA("IfcRoot")
                || (target.isA("IfcPropertyDefinition")
                        && !target.isA("IfcTypeObject")
                        && attribute.name().startsWith("Relating"));
        return !isBrought && !kept.contains(target.stepId());
    }

    private static StepValue without(StepValue value, LongPredicate isGone) {
        if (value instanceof StepValue.Items items) {
            List<StepValue> rest = items.members().stream()
                    .filter(member ->
                            !(member instanceof StepValue.Reference reference && isGone.test(reference.stepId())))
                    .toList();
            return rest.isEmpty() ? StepValue.Absent.UNSET : new StepValue.Items(rest);
        }
        return value instanceof StepValue.Reference reference && isGone.test(reference.stepId())
                ? StepValue.Absent.UNSET
                : value;
    }

    /** An attachment may bring instances that have attachments of their own, so this repeats until nothing is added. */
    private void addAttachments() {
        record Candidate(long stepId, int position, List<Long> anchors) {}
        List<Candidate> candidates = new ArrayList<>();
        for (Attachment attachment : ATTACHMENTS) {
            for (Instance each : instances.of(attachment.entity())) {
                Entity entity = requireNonNull(each.entity());
                entity.attribute(attachment.attribute())
                        .ifPresent(attribute -> candidates.add(new Candidate(
                                each.stepId(),
                                entity.attributes().indexOf(attribute),
                                each.targets(attribute.name()).stream()
                                        .map(Instance::stepId)
                                        .toList())));
            }
        }
        List<Candidate> lists = new ArrayList<>();
        for (boolean added = true; added; ) {
            added = false;
            for (Candidate candidate : candidates) {
                if (!kept.contains(candidate.stepId())
                        && candidate.anchors().stream().anyMatch(kept::contains)) {
                    added = true;
                    kept.keep(candidate.stepId());
                    if (candidate.anchors().size() > 1) {
                        lists.add(candidate);
                        kept.keepAs(candidate.stepId(), keptOnly(candidate.stepId(), candidate.position()));
                    }
                }
            }
            addReferenced();
        }
        lists.forEach(candidate -> kept.keepAs(candidate.stepId(), keptOnly(candidate.stepId(), candidate.position())));
    }

    private Patch.Line keptOnly(long stepId, int position) {
        Patch.Line line = Patch.Line.of(instances.withStepId(stepId).orElseThrow());
        List<StepValue> values = new ArrayList<>(line.values());
        values.set(position, without(values.get(position), target -> !kept.contains(target)));
        return new Patch.Line(line.entity(), values);
    }
}
