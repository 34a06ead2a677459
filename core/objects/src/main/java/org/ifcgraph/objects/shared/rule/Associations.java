package org.ifcgraph.objects.shared.rule;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Association;
import org.jspecify.annotations.Nullable;

/** The classifications, documents and libraries of an object and of its type. */
public enum Associations {
    CLASSIFICATIONS("Classification"),
    DOCUMENTS("Document"),
    LIBRARIES("Library");

    private static final List<String> CODES = List.of("Identification", "ItemReference", "DocumentId");
    private static final List<String> SOURCES = List.of("ReferencedSource", "ReferencedDocument", "ReferencedLibrary");

    /** One association. It is inherited if only the object's type has it. */
    public record Tie(Instance target, boolean inherited) {}

    private final String word;

    Associations(String word) {
        this.word = word;
    }

    public List<Tie> of(Instance object) {
        Map<Instance, Tie> ties = new LinkedHashMap<>();
        own(object).forEach(target -> ties.putIfAbsent(target, new Tie(target, false)));
        Instance type = Types.of(object);
        if (type != null) {
            own(type).forEach(target -> ties.putIfAbsent(target, new Tie(target, true)));
        }
        return List.copyOf(ties.values());
    }

    private List<Instance> own(Instance holder) {
        if (holder.isA("IfcRoot")) {
            return Refs.across(holder, "IfcRelAssociates" + word, "RelatedObjects", "Relating" + word);
        }
        return Stream.concat(
                        Refs.across(
                                holder,
                                "IfcExternalReferenceRelationship",
                                "RelatedResourceObjects",
                                "RelatingReference")
                                .stream(),
                        Refs.across(
                                holder,
                                "IfcMaterialClassificationRelationship",
                                "ClassifiedMaterial",
                                "MaterialClassifications")
                                .stream())
                .filter(target -> target.ifcType().startsWith("Ifc" + word))
                .toList();
    }

    public List<Association> described(Instance object) {
        return of(object).stream()
                .map(tie -> new Association(
                        Refs.of(tie.target()),
                        code(tie.target()),
                        source(tie.target()).map(source -> source.text("Name")),
                        tie.inherited()))
                .toList();
    }

    /** An IFC2X3 notation has a code for each facet, and they are joined. */
    public static Optional<String> code(Instance target) {
        List<String> facets = target.targets("NotationFacets").stream()
                .flatMap(facet -> Stream.ofNullable(facet.text("NotationValue")))
                .toList();
        return facets.isEmpty()
                ? CODES.stream()
                        .flatMap(key -> Stream.ofNullable(target.text(key)))
                        .findFirst()
                : Optional.of(String.join(" ", facets));
    }

    /**
     * The chain from a reference up through its parent references to the classification, document or library, if there
     * is one.
     */
    public static List<Instance> lineage(Instance target) {
        Set<Instance> chain = new LinkedHashSet<>();
        for (Instance link = target; link != null && chain.add(link); ) {
            link = above(link);
        }
        return List.copyOf(chain);
    }

    public static Optional<Instance> source(Instance target) {
        List<Instance> chain = lineage(target);
        return Optional.of(chain.get(chain.size() - 1))
                .filter(top -> top.isA("IfcClassification") || top.ifcType().endsWith("Information"));
    }

    /**
     * The next instance in that chain. Before IFC4, a document or library lists its references, and a notation is
     * linked to its system through an item.
     */
    private static @Nullable Instance above(Instance link) {
        Stream<Instance> above = SOURCES.stream().flatMap(attribute -> link.targets(attribute).stream());
        if (link.isA("IfcClassificationNotation")) {
            above = link.targets("NotationFacets").stream()
                    .flatMap(facet -> facet.referrers("Notation").stream())
                    .flatMap(item -> item.targets("ItemOf").stream());
        } else if (link.isA("IfcDocumentReference")) {
            above = Stream.concat(above, link.referrers("DocumentReferences").stream());
        } else if (link.isA("IfcLibraryReference")) {
            above = Stream.concat(above, link.referrers("LibraryReference").stream());
        }
        return above.findFirst().orElse(null);
    }
}
