package org.ifcgraph.diff.internal.content;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.PlainValueCodec;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.PropertyValues;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.unit.Scale;
import org.jspecify.annotations.Nullable;

/** Reads instances as terms, one level at a time. */
public final class Content {
    /** The entities whose instances are compared on their own. Before IFC2X3 they have no common supertype. */
    public static final List<String> OBJECTS = List.of("IfcObjectDefinition", "IfcObject", "IfcTypeObject");

    private static final Pattern STEP_ID = Pattern.compile("#\\d+");
    private static final Pattern NOTHING = Pattern.compile("[()$*,#]*");

    private final ObjectRules aspects;
    private final Forms forms;
    private final Conversion length;
    private final Conversion angle;
    private final Parameters parameters;
    private final Digests digests = new Digests();
    private final Map<Scale, Conversion> conversions = new HashMap<>();
    private final Map<String, Boolean> objects = new HashMap<>();
    private Instance object;

    Content(ObjectRules aspects, Forms forms, Scale length, Scale angle, Instance object) {
        this.aspects = aspects;
        this.forms = forms;
        this.length = Conversion.of(length);
        this.angle = Conversion.of(angle);
        this.parameters = new Parameters(this.length, this.angle);
        this.object = object;
    }

    void turnTo(Instance next) {
        object = next;
        digests.trim();
    }

    Digests digests() {
        return digests;
    }

    /** What a reference to an instance stands for. Points and directions, which most are, are read at once. */
    public Term of(Instance target) {
        String ifcType = target.ifcType();
        if (ifcType.equals("IfcCartesianPoint") && target.get("Coordinates") instanceof List<?> coordinates) {
            return length.list(coordinates, 0);
        }
        if (ifcType.equals("IfcDirection")
                && target.get("DirectionRatios") instanceof List<?> ratios
                && Conversion.NONE.list(ratios, 0) instanceof Term.Reals reals) {
            return Defaults.direction(reals.values());
        }
        return objects.computeIfAbsent(ifcType, any -> OBJECTS.stream().anyMatch(target::isA))
                ? new Term.Link(Refs.of(target))
                : new Term.Part(target, this);
    }

    Term read(Instance instance) {
        String ifcType = instance.ifcType();
        if (ifcType.equals("IfcMeasureWithUnit")
                || ifcType.startsWith("IfcQuantity")
                || (ifcType.startsWith("IfcProperty") && !ifcType.equals("IfcPropertyReferenceValue"))) {
            PropertyValues.Held held = aspects.properties().holdings().of(instance, object);
            if (held != null) {
                List<Term.Field> fields = fields(instance, "Name"::equals);
                fields.add(new Term.Field("value", values(held.values())));
                return new Term.Node(ifcType, fields);
            }
        }
        Instance vector = ifcType.equals("IfcLine") ? instance.target("Dir") : null;
        if (vector != null) {
            // The vector's magnitude only scales the line's parameter, and counts where that is used.
            List<Term.Field> fields = fields(instance, "Pnt"::equals);
            fields.addAll(fields(vector, "Orientation"::equals));
            return new Term.Node(ifcType, fields);
        }
        Term faces = faces(instance);
        if (faces != null) {
            List<Term.Field> fields = fields(instance, "Closed"::equals);
            fields.add(new Term.Field("faces", faces));
            return new Term.Node(ifcType, fields);
        }
        return new Term.Node(ifcType, fields(instance, any -> true));
    }

    private @Nullable Term faces(Instance instance) {
        return switch (instance.ifcType()) {
            case "IfcPolyLoop" ->
                Meshes.ofLoop(instance.targets("Polygon").stream().map(this::of).toList());
            case "IfcTriangulatedFaceSet", "IfcPolygonalFaceSet" -> Meshes.ofFaceSet(instance, length);
            default -> null;
        };
    }

    /** The wanted attributes that are set, of those that both editions have. */
    public List<Term.Field> fields(Instance instance, Predicate<String> wanted) {
        Map<String, Object> properties = instance.properties();
        List<Term.Field> fields = new ArrayList<>();
        for (Forms.Slot slot : forms.of(instance.ifcType())) {
            if (wanted.test(slot.name())) {
                Term value = attribute(instance, properties, slot);
                value = value != null ? value : Defaults.of(instance, slot.name());
                if (value != null) {
                    fields.add(new Term.Field(slot.name(), value));
                }
            }
        }
        Object extra = properties.get(Names.EXTRA_ATTRIBUTES);
        if (extra != null && wanted.test(Names.EXTRA_ATTRIBUTES)) {
            Term value = written(extra.toString(), instance.references(Names.EXTRA_ATTRIBUTES));
            if (value != null) {
                fields.add(new Term.Field(Names.EXTRA_ATTRIBUTES, value));
            }
        }
        return fields;
    }

    private @Nullable Term attribute(Instance instance, Map<String, Object> properties, Forms.Slot slot) {
        AttributeCodec codec = slot.codec();
        Object stored = properties.get(slot.name());
        List<Instance.Reference> references = slot.references() ? instance.references(slot.name()) : List.of();
        if (stored == null && references.isEmpty()) {
            return properties.get(codec.keys().step()) instanceof String text
                    ? written(text, instance.references(slot.name()))
                    : null;
        }
        if (stored == null && codec.lists() == 0 && references.size() == 1) {
            return of(references.get(0).target());
        }
        if (stored == null && codec.lists() == 1) {
            List<Term> members = new ArrayList<>(references.size());
            references.forEach(reference -> members.add(of(reference.target())));
            return new Term.Items(members, slot.form().isOrdered(0));
        }
        if (stored instanceof List<?> list && list.isEmpty() && references.isEmpty()) {
            return null;
        }
        if (stored != null
                && references.isEmpty()
                && !properties.containsKey(codec.keys().type())) {
            if (!(stored instanceof List<?> list)) {
                return stored instanceof Number number && Parameters.ATTRIBUTES.contains(slot.name())
                        ? parameters.of(instance, slot.name(), number.doubleValue())
                        : conversion(slot.form().measure()).term(stored);
            }
            if (!slot.form().ordered().contains(false)
                    && !properties.containsKey(codec.keys().offsets())) {
                long width = properties.get(codec.keys().width()) instanceof Long given ? given : 0;
                return conversion(slot.form().measure()).list(list, width);
            }
        }
        Map<Long, Instance> targets = new HashMap<>();
        references.forEach(reference -> targets.put(reference.target().stepId(), reference.target()));
        StepValue value = codec.decode(
                properties, references.stream().map(Instance.Reference::found).toList());
        return new Decoding(instance, targets)
                .term(value, slot.form(), 0, conversion(slot.form().measure()));
    }

    /** A value that only its STEP text tells. */
    private @Nullable Term written(String step, List<Instance.Reference> references) {
        String text = STEP_ID.matcher(step).replaceAll("#");
        if (references.isEmpty()) {
            return NOTHING.matcher(text).matches() ? null : Term.text(text);
        }
        List<Term> members = new ArrayList<>(List.of(Term.text(text)));
        references.forEach(reference -> members.add(of(reference.target())));
        return new Term.Items(members, true);
    }

    private Conversion conversion(String measure) {
        return switch (measure) {
            case "" -> Conversion.NONE;
            case "IfcLengthMeasure", "IfcPositiveLengthMeasure", "IfcNonNegativeLengthMeasure" -> length;
            case "IfcPlaneAngleMeasure" -> angle;
            default -> conversion(aspects.units().forMeasure(measure, object));
        };
    }

    private Conversion conversion(@Nullable Unit unit) {
        return unit instanceof Scale scale ? conversions.computeIfAbsent(scale, Conversion::of) : Conversion.NONE;
    }

    /** The values of a property. Their types count only by their units, so a label is the same as a text. */
    public Term values(List<Datum> data) {
        if (data.size() == 1 && data.get(0).role() == Datum.Role.VALUE) {
            return value(data.get(0));
        }
        Map<Datum.Role, List<Term>> byRole = new EnumMap<>(Datum.Role.class);
        data.forEach(datum ->
                byRole.computeIfAbsent(datum.role(), any -> new ArrayList<>()).add(value(datum)));
        if (byRole.keySet().equals(Set.of(Datum.Role.VALUE))) {
            return new Term.Items(requireNonNull(byRole.get(Datum.Role.VALUE)), true);
        }
        List<Term.Field> fields = new ArrayList<>();
        byRole.forEach((role, values) -> fields.add(new Term.Field(
                role.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                values.size() == 1 ? values.get(0) : new Term.Items(values, true))));
        return fields.isEmpty() ? Term.text("(no value)") : new Term.Node("", fields);
    }

    private Term value(Datum datum) {
        return conversion(datum.unit().orElse(null)).term(datum.value());
    }

    /** The slow way, for selects and nested lists. */
    private final class Decoding {
        private final Instance owner;
        private final Map<Long, Instance> targets;

        Decoding(Instance owner, Map<Long, Instance> targets) {
            this.owner = owner;
            this.targets = targets;
        }

        Term term(StepValue value, Forms.Form form, int depth, Conversion conversion) {
            if (value instanceof StepValue.Reference reference) {
                return of(requireNonNull(targets.get(reference.stepId())));
            }
            if (value instanceof StepValue.Items items) {
                return new Term.Items(
                        items.members().stream()
                                .map(member -> term(member, form, depth + 1, conversion))
                                .toList(),
                        form.isOrdered(depth));
            }
            if (value instanceof StepValue.Typed typed) {
                Forms.Form inner = forms.typed(typed.type());
                if (typed.type().equals("IFCPARAMETERVALUE")
                        && PlainValueCodec.encode(null, typed.value()) instanceof Number number) {
                    return parameters.of(owner, "", number.doubleValue());
                }
                Term term = term(typed.value(), inner, 0, conversion(inner.measure()));
                // Three indices are an arc or two lines, as their type says.
                return typed.value() instanceof StepValue.Items
                        ? new Term.Node("", List.of(new Term.Field(typed.type(), term)))
                        : term;
            }
            return conversion.term(requireNonNullElse(PlainValueCodec.encode(null, value), ""));
        }
    }
}
