package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** Finds the properties of an object, a type, a material or a profile. */
public final class Properties {
    /** Complex properties can share members, so a few dozen of them could expand to more members than fit in memory. */
    private static final int MAX_NESTED = 100_000;

    private static final int MAX_DEPTH = 16;
    private static final List<String> LISTS =
            List.of("HasProperties", "Quantities", "Properties", "ExtendedProperties");
    private static final Set<String> OF_THE_SET_ITSELF = Set.of("GlobalId", "Name", "Description", "ProfileName");

    /** A set's name and a name in it. The two are kept apart, since either may have a dot. */
    public record Key(String set, String name) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return set.equals(other.set) ? name.compareTo(other.name) : set.compareTo(other.set);
        }

        @Override
        public String toString() {
            return set + "." + name;
        }
    }

    /** Chooses which properties to read. */
    public interface Selection {
        Selection ALL = new Selection() {
            @Override
            public boolean hasSet(String set) {
                return true;
            }

            @Override
            public boolean has(Key key) {
                return true;
            }
        };

        boolean hasSet(String set);

        boolean has(Key key);

        /** Whether a complex property with this key is wanted itself, as a reference, and not only its members. */
        default boolean hasComplex(Key key) {
            return false;
        }

        /** Chooses exactly these keys, including complex properties. */
        static Selection of(Set<Key> keys) {
            Set<String> sets = keys.stream().map(Key::set).collect(Collectors.toSet());
            return new Selection() {
                @Override
                public boolean hasSet(String set) {
                    return sets.contains(set);
                }

                @Override
                public boolean has(Key key) {
                    return keys.contains(key);
                }

                @Override
                public boolean hasComplex(Key key) {
                    return keys.contains(key);
                }
            };
        }
    }

    private final PropertyValues holdings;

    Properties(PropertyValues holdings) {
        this.holdings = holdings;
    }

    /** For a caller that has no use for units, and so need not read the model's contexts. */
    public static Properties withoutUnits(Schema schema) {
        return new Properties(new PropertyValues(new AttributeValues(schema), null));
    }

    public PropertyValues holdings() {
        return holdings;
    }

    /** The instance's own property sets, sorted by STEP id. Those of its type are not included. */
    public static List<Instance> sets(Instance holder) {
        List<Instance> sets = new ArrayList<>();
        if (holder.isA("IfcRoot")) {
            sets.addAll(holder.targets("HasPropertySets"));
            for (Instance tie : holder.referrers("IfcRelDefinesByProperties", "RelatedObjects")) {
                sets.addAll(tie.targets("RelatingPropertyDefinition"));
            }
        } else if (holder.isA("IfcProfileDef")) {
            sets.addAll(holder.referrers("IfcProfileProperties", "ProfileDefinition"));
        } else if (holder.ifcType().startsWith("IfcMaterial")) {
            sets.addAll(holder.referrers("IfcMaterialProperties", "Material"));
        }
        return sets.size() < 2
                ? sets
                : sets.stream()
                        .distinct()
                        .sorted(Comparator.comparingLong(Instance::stepId))
                        .toList();
    }

    public static String nameOf(Instance set) {
        return requireNonNullElse(set.text("Name"), set.ifcType());
    }

    public List<ObjectProperty> of(Instance object) {
        return of(object, Selection.ALL);
    }

    /**
     * The object's overriding properties, then its own, then its type's. A key at one level hides the same key at later
     * levels. Repeated keys within a level are kept.
     */
    public List<ObjectProperty> of(Instance object, Selection selection) {
        Reading reading = new Reading(object, selection);
        if (object.isA("IfcRoot")) {
            for (Instance tie : object.referrers("IfcRelOverridesProperties", "RelatedObjects")) {
                for (Instance set : tie.targets("RelatingPropertyDefinition")) {
                    reading.members(object, set, "", tie.targets("OverridingProperties"));
                }
            }
            reading.endLevel();
        }
        sets(object).forEach(set -> reading.set(object, set));
        Instance type = Types.of(object);
        List<Instance> inherited = type == null ? List.of() : sets(type);
        if (type != null && !inherited.isEmpty()) {
            reading.endLevel();
            inherited.forEach(set -> reading.set(type, set));
        }
        return reading.found;
    }

    private final class Reading {
        /**
         * Has its own equals and hashCode. The generated ones are slow until the JIT's last tier, and one of these is
         * created for every property.
         */
        private record Seen(Key key, long source) {
            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Seen that && source == that.source && key.equals(that.key);
            }

            @Override
            public int hashCode() {
                return 31 * key.name().hashCode() + Long.hashCode(source);
            }
        }

        private final Instance object;
        private final Selection selection;
        private final List<ObjectProperty> found = new ArrayList<>();
        private final Set<Key> hidden = new HashSet<>();
        private final Set<Seen> seen = new HashSet<>();
        private final Set<Instance> open = new HashSet<>();
        private int nested;

        Reading(Instance object, Selection selection) {
            this.object = object;
            this.selection = selection;
        }

        void endLevel() {
            seen.forEach(each -> hidden.add(each.key()));
        }

        void set(Instance holder, Instance set) {
            if (!selection.hasSet(nameOf(set))) {
                return;
            }
            for (String list : LISTS) {
                if (holdings.data().declares(set, list)) {
                    members(holder, set, "", set.targets(list));
                    return;
                }
            }
            Entity entity = set.entity();
            for (Attribute attribute : entity == null ? List.<Attribute>of() : entity.attributes()) {
                Key key = new Key(nameOf(set), attribute.name());
                if (set.get(key.name()) != null
                        && !OF_THE_SET_ITSELF.contains(key.name())
                        && selection.has(key)
                        && isNew(key, set)) {
                    Property.Kind kind =
                            attribute.type() instanceof Type.Aggregate ? Property.Kind.LIST : Property.Kind.SINGLE;
                    add(key, holdings.held(kind, set, List.of(key.name()), set, holder, object), holder, set, set);
                }
            }
        }

        void members(Instance holder, Instance set, String prefix, List<Instance> members) {
            String setName = nameOf(set);
            for (Instance member : members) {
                String name = requireNonNullElse(member.text("Name"), "");
                Key key = new Key(setName, prefix.isEmpty() ? name : prefix + name);
                if (member.isA("IfcComplexProperty") || member.isA("IfcPhysicalComplexQuantity")) {
                    complex(holder, set, key, member);
                } else if (selection.has(key)) {
                    PropertyValues.Held held = holdings.of(member, set, holder, object);
                    if (held != null && isNew(key, member)) {
                        add(key, held, holder, set, member);
                    }
                }
            }
        }

        private void complex(Instance holder, Instance set, Key key, Instance complex) {
            if (selection.hasComplex(key) && isNew(key, complex)) {
                Datum itself = new Datum(complex.ifcType(), Refs.of(complex), Datum.Role.VALUE, Optional.empty());
                add(key, new PropertyValues.Held(Property.Kind.REFERENCE, List.of(itself)), holder, set, complex);
            }
            if (open.size() < MAX_DEPTH && nested < MAX_NESTED && open.add(complex)) {
                List<Instance> members =
                        complex.targets(complex.isA("IfcProperty") ? "HasProperties" : "HasQuantities");
                nested += members.size();
                members(holder, set, key.name() + ".", members);
                open.remove(complex);
            }
        }

        private boolean isNew(Key key, Instance source) {
            return (hidden.isEmpty() || !hidden.contains(key)) && seen.add(new Seen(key, source.stepId()));
        }

        private void add(Key key, PropertyValues.Held held, Instance holder, Instance set, Instance source) {
            found.add(new ObjectProperty(
                    key.set(), key.name(), held.kind(), held.values(), !holder.equals(object), set, source));
        }
    }
}
