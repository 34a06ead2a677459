package org.ifcgraph.resolver.internal.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Association;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Associations;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.resolver.Value;

/** The columns that start with {@code @}. */
enum BuiltInColumn {
    TYPE("@type"),
    PREDEFINED_TYPE("@predefinedType"),
    STOREY("@storey"),
    CONTAINER("@container"),
    MATERIALS("@materials"),
    CLASSIFICATIONS("@classifications"),
    DOCUMENTS("@documents"),
    LIBRARIES("@libraries"),
    ORIGIN("@origin"),
    VOLUME("@volume"),
    SURFACE_AREA("@surfaceArea"),
    FOOTPRINT_AREA("@footprintArea"),
    SPACE("@space");

    private static final Pattern FORM = Pattern.compile("@\\w*");

    private final String text;

    BuiltInColumn(String text) {
        this.text = text;
    }

    static Optional<BuiltInColumn> parse(String expression) {
        String written = expression.strip();
        if (!FORM.matcher(written).matches()) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(values())
                .filter(aspect -> aspect.text.equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> new IfcGraphException("There is no column " + written + ". These start with @: "
                        + Stream.of(values()).map(aspect -> aspect.text).collect(Collectors.joining(", ")) + ".")));
    }

    Cell of(Instance object, ObjectRules aspects, ShapeMeasures measures) {
        return switch (this) {
            case VOLUME -> measures.volume(object);
            case SURFACE_AREA -> measures.surfaceArea(object);
            case FOOTPRINT_AREA -> measures.footprintArea(object);
            case SPACE -> labels(measures.spaces(object).stream().map(Ref::label));
            case TYPE ->
                labels(Stream.ofNullable(Types.of(object))
                        .map(type -> Refs.of(type).label()));
            case PREDEFINED_TYPE -> labels(Types.predefined(object).stream());
            case STOREY -> labels(aspects.locations().storey(object).stream().map(Ref::label));
            case CONTAINER ->
                labels(aspects.locations().container(object).stream().map(Ref::label));
            case MATERIALS ->
                labels(aspects.materials().of(object).stream()
                        .map(each -> each.material().label()));
            case CLASSIFICATIONS ->
                labels(Associations.CLASSIFICATIONS.described(object).stream()
                        .map(each -> each.identification().orElseGet(each.target()::label)));
            case DOCUMENTS ->
                labels(Associations.DOCUMENTS.described(object).stream().map(BuiltInColumn::name));
            case LIBRARIES ->
                labels(Associations.LIBRARIES.described(object).stream().map(BuiltInColumn::name));
            case ORIGIN ->
                aspects.placements()
                        .of(object)
                        .map(Frame::origin)
                        .map(BuiltInColumn::point)
                        .orElse(Cell.EMPTY);
        };
    }

    private static String name(Association reference) {
        return reference
                .target()
                .name()
                .or(reference::source)
                .or(reference::identification)
                .orElseGet(reference.target()::label);
    }

    private static Cell labels(Stream<String> labels) {
        return Cell.of(labels.distinct()
                .<Value>map(label -> new Value.Text("IfcLabel", label))
                .toList());
    }

    private static Cell point(Origin at) {
        return new Cell(
                Stream.of(at.x(), at.y(), at.z())
                        .<Value>map(metres -> new Value.Real("IfcLengthMeasure", metres))
                        .toList(),
                "m",
                false);
    }
}
