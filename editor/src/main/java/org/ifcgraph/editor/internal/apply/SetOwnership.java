package org.ifcgraph.editor.internal.apply;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.editor.internal.key.Slots;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Properties;

/** Gives an object a property set or a property that no other object has, so that changing it affects that object alone. */
final class SetOwnership {
    private static final String RELATIONSHIP = "IfcRelDefinesByProperties";
    private static final String OBJECTS = "RelatedObjects";
    private static final String SET = "RelatingPropertyDefinition";
    private static final String TYPE_SETS = "HasPropertySets";

    private final Draft draft;
    private final Instances base;

    /** How many objects have each set, and how many lists have each property, as the draft stands. */
    private final Map<Long, Long> uses = new HashMap<>();

    /** The objects that each relationship still relates. They are written at the end, because one relationship may have thousands. */
    private final Map<Long, Set<Long>> related = new HashMap<>();

    /** The instance that now stands for an original one, by the object or the container that it belongs to. */
    private final Map<List<Long>, Long> own = new HashMap<>();

    SetOwnership(Draft draft, Instances base) {
        this.draft = draft;
        this.base = base;
    }

    /** The STEP id of the object's own version of one of its sets. */
    long ownSet(Instance object, Instance set) {
        Long known = own.get(List.of(object.stepId(), set.stepId()));
        if (known != null) {
            return known;
        }
        long result = draft.idOf(set);
        if (leave(set) > 0) {
            result = copyWithMembers(set);
            draft.identify(result, seed(object, Properties.nameOf(set), "set"));
            relink(object, set, OptionalLong.of(result));
        }
        own.put(List.of(object.stepId(), set.stepId()), result);
        return result;
    }

    void removeSet(Instance object, Instance set) {
        leave(set);
        relink(object, set, OptionalLong.empty());
    }

    /** Counts one object out of a set's users, and gives the number that remain. */
    private long leave(Instance set) {
        long all = uses.computeIfAbsent(
                set.stepId(),
                any -> Stream.concat(
                                set.referrers(TYPE_SETS).stream(),
                                set.referrers(RELATIONSHIP, SET).stream()
                                        .flatMap(relationship -> relationship.targets(OBJECTS).stream()))
                        .distinct()
                        .count());
        uses.put(set.stepId(), all - 1);
        return all - 1;
    }

    private void relink(Instance object, Instance set, OptionalLong replacement) {
        if (object.targets(TYPE_SETS).contains(set)) {
            draft.replace(draft.idOf(object), TYPE_SETS, set.stepId(), replacement);
        }
        for (Instance relationship : object.referrers(RELATIONSHIP, OBJECTS)) {
            if (relationship.targets(SET).contains(set)) {
                long mine = ownRelationship(object, relationship, set);
                draft.replace(mine, SET, set.stepId(), replacement);
                if (draft.get(mine, SET) == StepValue.Absent.UNSET) {
                    draft.delete(mine);
                    related.remove(mine);
                }
            }
        }
    }

    private long ownRelationship(Instance object, Instance relationship, Instance set) {
        return own.computeIfAbsent(List.of(object.stepId(), relationship.stepId()), any -> {
            Set<Long> objects = related.computeIfAbsent(
                    draft.idOf(relationship),
                    id -> Patch.references(draft.get(id, OBJECTS))
                            .boxed()
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
            if (objects.size() == 1) {
                return relationship.stepId();
            }
            // Until the end, the original holds no objects, so that copying it costs little.
            draft.set(relationship.stepId(), OBJECTS, StepValue.Absent.UNSET);
            objects.remove(object.stepId());
            long copy = draft.copy(relationship.stepId());
            draft.identify(copy, seed(object, Properties.nameOf(set), "relationship"));
            related.put(copy, Set.of(object.stepId()));
            return copy;
        });
    }

    /** The STEP id of a container's own version of one of its members. */
    long ownMember(long container, Instance member) {
        return own.computeIfAbsent(List.of(container, member.stepId()), any -> {
            if (usesOf(member) == 1) {
                return draft.idOf(member);
            }
            long copy = copyWithMembers(member);
            replaceMember(container, member, OptionalLong.of(copy));
            return copy;
        });
    }

    void replaceMember(long container, Instance member, OptionalLong replacement) {
        uses.put(member.stepId(), usesOf(member) - 1);
        draft.replace(container, memberList(container), member.stepId(), replacement);
    }

    String memberList(long container) {
        return Slots.MEMBER_LISTS.stream()
                .filter(list -> draft.entityOf(container).attribute(list).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private long usesOf(Instance member) {
        return uses.computeIfAbsent(
                member.stepId(),
                any -> Stream.concat(
                                Slots.MEMBER_LISTS.stream(),
                                Stream.of("Properties", "ExtendedProperties", "OverridingProperties"))
                        .mapToLong(list -> member.referrers(list).size())
                        .sum());
    }

    private long copyWithMembers(Instance container) {
        Slots.members(container).forEach(member -> uses.put(member.stepId(), usesOf(member) + 1));
        return draft.copy(draft.idOf(container));
    }

    /** Gives an object a new, empty set. */
    long newSet(Instance object, String entity, String name) {
        long set = rooted(object, entity, seed(object, name, "set"));
        draft.set(set, "Name", new StepValue.Text(name));
        if (object.isA("IfcTypeObject")) {
            draft.append(draft.idOf(object), TYPE_SETS, set);
        } else {
            long relationship = rooted(object, RELATIONSHIP, seed(object, name, "relationship"));
            draft.append(relationship, OBJECTS, object.stepId());
            draft.set(relationship, SET, new StepValue.Reference(set));
        }
        return set;
    }

    /** Before IFC4, every rooted instance needs an owner history. */
    private long rooted(Instance object, String entity, String seed) {
        long created = draft.create(entity);
        draft.identify(created, seed);
        if (!draft.entityOf(created).attribute("OwnerHistory").orElseThrow().optional()) {
            Stream.ofNullable(object.target("OwnerHistory"))
                    .map(Instance::stepId)
                    .findFirst()
                    .or(() -> Arrays.stream(base.stepIds(List.of("IfcOwnerHistory")))
                            .boxed()
                            .findFirst())
                    .ifPresent(history -> draft.set(created, "OwnerHistory", new StepValue.Reference(history)));
        }
        return created;
    }

    private static String seed(Instance object, String setName, String role) {
        return String.join("\n", object.text("GlobalId"), setName, role);
    }

    void finish() {
        related.forEach((relationship, objects) ->
                draft.set(relationship, OBJECTS, Draft.list(objects.stream().mapToLong(Long::longValue))));
    }
}
