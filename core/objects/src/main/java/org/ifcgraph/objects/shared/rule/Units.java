package org.ifcgraph.objects.shared.rule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.objects.shared.unit.Scales;
import org.jspecify.annotations.Nullable;

/** Determines the unit of a value. */
public final class Units {
    private static final List<String> MEMBER_OF =
            List.of("HasProperties", "Quantities", "HasQuantities", "HasPropertySets", "OverridingProperties");

    /**
     * A project or library.
     *
     * @param units those that it assigns, by kind
     * @param broken whether it refers to units that the file lacks
     * @param outer the STEP id of the context that declares it
     */
    private record Context(
            long stepId, boolean project, Map<String, Scale> units, boolean broken, Optional<Long> outer) {}

    private final Instances instances;
    private final Map<Long, Scale> scales = new HashMap<>();
    private final AncestorSearch<Long> owners = new AncestorSearch<>(
            Units::above, instance -> isContext(instance) ? Optional.of(instance.stepId()) : Optional.empty());
    private @Nullable Map<Long, Context> contexts;

    Units(Instances instances) {
        this.instances = instances;
    }

    /**
     * The unit of a number in an attribute: its owner's own, or else the one that is assigned to its type of measure. Null
     * if it has no dimension.
     *
     * @param around what the owner belongs to, nearest first
     */
    public @Nullable Scale of(Instance owner, String attribute, String type, Instance... around) {
        Scale own = own(owner, attribute);
        return own != null ? own : forMeasure(type, around);
    }

    /** The unit that the owner itself gives to the values in one of its attributes. */
    public @Nullable Scale own(Instance owner, String attribute) {
        Instance holder = owner;
        String unit = switch (attribute.toLowerCase(Locale.ROOT)) {
            case "definingvalues" -> "DefiningUnit";
            case "definedvalues" -> "DefinedUnit";
            case "valuecomponent" -> "UnitComponent";
            default -> "Unit";
        };
        if (owner.isA("IfcPropertyEnumeratedValue")) {
            holder = owner.target("EnumerationReference");
        } else if (!owner.isA("IfcProperty")
                && !owner.isA("IfcPhysicalQuantity")
                && !owner.isA("IfcMeasureWithUnit")
                && !owner.isA("IfcPropertyEnumeration")) {
            return null;
        }
        Instance found = holder == null ? null : holder.target(unit);
        if (found != null) {
            return scale(found);
        }
        return holder != null && holder.dangles(unit) ? Scale.unknown("") : null;
    }

    /** Whether the unit of an attribute with this name depends on the instance that has it. */
    public boolean dependsOnOwner(String attribute) {
        return attribute.toLowerCase(Locale.ROOT).contains("value")
                || contexts().size() > 1;
    }

    /** The instances that an instance belongs to, nearest first, given that a path from the object led to it. */
    public Instance[] around(Instance reached, Instance object) {
        if (contexts().size() <= 1) {
            return new Instance[0];
        }
        Set<Instance> wholes = new HashSet<>(Set.of(reached));
        for (Deque<Instance> open = new ArrayDeque<>(wholes); !open.isEmpty(); ) {
            Instance part = open.pop();
            MEMBER_OF.forEach(
                    list -> part.referrers(list).stream().filter(wholes::add).forEach(open::push));
        }
        for (Instance holder : Stream.concat(Stream.of(object), Stream.ofNullable(Types.of(object)))
                .toList()) {
            for (Instance set : Properties.sets(holder)) {
                if (wholes.contains(set)) {
                    return new Instance[] {set, holder, object};
                }
            }
        }
        return new Instance[] {owners.from(reached).isPresent() ? reached : object};
    }

    public Scale scale(Instance unit) {
        return scales.computeIfAbsent(unit.stepId(), any -> Scales.of(unit));
    }

    /** The unit that is assigned to a type of measure, such as IfcPositiveLengthMeasure. Null if it has no dimension. */
    public @Nullable Scale forMeasure(String type, Instance... around) {
        String kind = Measures.kindOf(type);
        if (kind.isEmpty()) {
            return null;
        }
        Scale scale = assigned(kind, around);
        return kind.equals(Measures.MONEY) && scale.equals(Scale.unknown(kind)) ? null : scale;
    }

    /** The unit of a kind in the nearest context that assigns one, else in the first project, else in SI. */
    public Scale assigned(String kind, Instance... around) {
        return assigned(kind, chain(around));
    }

    /** Like {@link #assigned}, but ignores libraries if there is a project. */
    public Scale assignedByProject(String kind, Instance... around) {
        List<Context> chain = chain(around);
        List<Context> projects = chain.stream().filter(Context::project).toList();
        return assigned(kind, projects.isEmpty() ? chain : projects);
    }

    /** All that the first project assigns. */
    public List<Scale> ofFirstProject() {
        return chain().stream()
                .flatMap(context -> context.units().values().stream())
                .toList();
    }

    private static Scale assigned(String kind, List<Context> chain) {
        for (Context context : chain) {
            Scale scale = context.units().get(kind);
            if (scale != null || context.broken()) {
                return scale != null ? scale : Scale.unknown(kind);
            }
        }
        return kind.equals(Measures.MONEY) ? Scale.unknown(kind) : Scale.si(kind);
    }

    private List<Context> chain(Instance... around) {
        Map<Long, Context> all = contexts();
        if (all.size() <= 1) {
            return List.copyOf(all.values());
        }
        Optional<Long> next = Optional.empty();
        for (int i = 0; i < around.length && next.isEmpty(); i++) {
            // A set can be shared between contexts. If no context declares it, use the context of the object being
            // read.
            boolean shared = i + 1 < around.length
                    && !around[i].isA("IfcObjectDefinition")
                    && declaring(around[i]).isEmpty();
            next = shared ? next : owners.from(around[i]);
        }
        List<Context> chain = new ArrayList<>();
        for (Context context = next.map(all::get).orElse(null);
                context != null && !chain.contains(context);
                context = context.outer().map(all::get).orElse(null)) {
            chain.add(context);
        }
        chain.add(all.values().iterator().next());
        return chain;
    }

    /** The contexts, with projects first. If the others would not change any result, only the first is returned. */
    private Map<Long, Context> contexts() {
        if (contexts == null) {
            Map<Long, Context> found = new LinkedHashMap<>();
            for (String entity : List.of("IfcProject", "IfcProjectLibrary")) {
                instances.of(entity).forEach(context -> found.put(context.stepId(), context(context)));
            }
            Context first = found.values().stream().findFirst().orElse(null);
            // A merged file has many projects, which usually all have the same units.
            if (first != null
                    && found.values().stream().allMatch(each -> each.units().equals(first.units()) && !each.broken())) {
                found.keySet().retainAll(Set.of(first.stepId()));
            }
            contexts = found;
        }
        return contexts;
    }

    private Context context(Instance context) {
        Map<String, Scale> units = new LinkedHashMap<>();
        Instance assignment = context.target("UnitsInContext");
        for (Instance unit : assignment == null ? List.<Instance>of() : assignment.targets("Units")) {
            units.putIfAbsent(scale(unit).kind(), scale(unit));
        }
        units.remove("");
        return new Context(
                context.stepId(),
                context.isA("IfcProject"),
                units,
                assignment == null ? context.dangles("UnitsInContext") : assignment.dangles("Units"),
                declaring(context).stream().findFirst().map(Instance::stepId));
    }

    private static boolean isContext(Instance instance) {
        return instance.isA("IfcProject") || instance.isA("IfcProjectLibrary");
    }

    private static List<Instance> declaring(Instance instance) {
        return Refs.across(instance, "IfcRelDeclares", "RelatedDefinitions", "RelatingContext");
    }

    private static List<Instance> above(Instance instance) {
        List<Instance> above = new ArrayList<>(declaring(instance));
        above.addAll(Parents.withContainers(instance));
        if (instance.isA("IfcRelDefinesByProperties")) {
            above.addAll(instance.targets("RelatedObjects"));
        } else if (!instance.isA("IfcObjectDefinition")) {
            MEMBER_OF.forEach(attribute -> above.addAll(instance.referrers(attribute)));
            above.addAll(instance.referrers("RelatingPropertyDefinition"));
        }
        return above;
    }
}
