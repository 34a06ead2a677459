package org.ifcgraph.editor.internal.apply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.AnyReferrers;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** A model's instances with changes that are not written yet. Instances are named by STEP id, and attributes by name. */
final class Draft {
    private static final String GLOBAL_ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private final Instances base;
    private final Schema schema;
    private final long firstNewId;
    private final Patch patch = Patch.none();
    private final Set<Long> released = new LinkedHashSet<>();
    private final Map<Long, String> newGlobalIds = new LinkedHashMap<>();
    private final Map<Long, Instance> atHand = new HashMap<>();
    private long nextId;

    Draft(Instances base, long firstNewId) {
        this.base = base;
        this.schema = base.model().schema();
        this.firstNewId = firstNewId;
        this.nextId = firstNewId;
    }

    /** The STEP id of an instance that is about to be read or changed. The draft keeps the instance, so that it need not fetch it again. */
    long idOf(Instance instance) {
        atHand.put(instance.stepId(), instance);
        return instance.stepId();
    }

    private Instance original(long stepId) {
        return atHand.computeIfAbsent(stepId, any -> base.withStepId(stepId).orElseThrow());
    }

    private Patch.Line line(long stepId) {
        Patch.Line changed = patch.written().get(stepId);
        return changed != null ? changed : Patch.Line.of(original(stepId));
    }

    Entity entityOf(long stepId) {
        Patch.Line changed = patch.written().get(stepId);
        return schema.entity(
                        changed != null ? changed.entity() : original(stepId).ifcType())
                .orElseThrow();
    }

    private int position(long stepId, String attribute) {
        Entity entity = entityOf(stepId);
        return entity.attributes().indexOf(entity.attribute(attribute).orElseThrow());
    }

    StepValue get(long stepId, String attribute) {
        List<StepValue> values = line(stepId).values();
        int position = position(stepId, attribute);
        return position < values.size() ? values.get(position) : StepValue.Absent.UNSET;
    }

    void set(long stepId, String attribute, StepValue value) {
        Patch.Line line = line(stepId);
        List<StepValue> values = new ArrayList<>(line.values());
        put(values, position(stepId, attribute), value);
        patch.written().put(stepId, new Patch.Line(line.entity(), values));
    }

    /** Sets a value, and first fills up a record that is too short. */
    static void put(List<StepValue> values, int position, StepValue value) {
        while (values.size() <= position) {
            values.add(StepValue.Absent.UNSET);
        }
        values.set(position, value);
    }

    static StepValue list(LongStream stepIds) {
        return new StepValue.Items(
                stepIds.<StepValue>mapToObj(StepValue.Reference::new).toList());
    }

    /** Adds a reference to the end of a list. */
    void append(long stepId, String attribute, long target) {
        set(
                stepId,
                attribute,
                list(LongStream.concat(Patch.references(get(stepId, attribute)), LongStream.of(target))));
    }

    /** Changes the references to one instance in an attribute. Without a replacement they are removed, which may leave the attribute unset. */
    void replace(long stepId, String attribute, long old, OptionalLong replacement) {
        StepValue value = get(stepId, attribute);
        long[] ids = Patch.references(value)
                .flatMap(id -> id == old ? replacement.stream() : LongStream.of(id))
                .toArray();
        StepValue changed = ids.length == 0
                ? StepValue.Absent.UNSET
                : value instanceof StepValue.Reference ? new StepValue.Reference(ids[0]) : list(Arrays.stream(ids));
        set(
                stepId,
                attribute,
                value instanceof StepValue.Typed typed && ids.length > 0
                        ? new StepValue.Typed(typed.type(), changed)
                        : changed);
        released.add(old);
    }

    /** A new instance whose attributes are all unset. */
    long create(String entity) {
        patch.written()
                .put(
                        nextId,
                        new Patch.Line(
                                entity,
                                Collections.nCopies(
                                        schema.entity(entity)
                                                .orElseThrow()
                                                .attributes()
                                                .size(),
                                        StepValue.Absent.UNSET)));
        return nextId++;
    }

    long copy(long stepId) {
        patch.written().put(nextId, line(stepId));
        return nextId++;
    }

    /** Gives an instance a GlobalId that depends only on the seed, so that it is the same whenever the edit is applied. */
    void identify(long stepId, String seed) {
        newGlobalIds.put(stepId, globalId(seed));
    }

    /** A GlobalId that is taken becomes the seed of the next one to try. */
    private void writeGlobalIds() {
        newGlobalIds.keySet().retainAll(patch.written().keySet());
        Set<String> taken =
                new HashSet<>(base.withGlobalIds(newGlobalIds.values()).keySet());
        newGlobalIds.forEach((stepId, first) -> {
            String globalId = first;
            while (!taken.add(globalId)
                    || (!globalId.equals(first) && !base.withGlobalId(globalId).isEmpty())) {
                globalId = globalId(globalId);
            }
            set(stepId, "GlobalId", new StepValue.Text(globalId));
        });
    }

    private static String globalId(String seed) {
        BigInteger bits = new BigInteger(
                UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)).toString().replace("-", ""), 16);
        StringBuilder text = new StringBuilder();
        for (int digit = 21; digit >= 0; digit--) {
            text.append(GLOBAL_ID_DIGITS.charAt(bits.shiftRight(6 * digit).intValue() & 63));
        }
        return text.toString();
    }

    void delete(long stepId) {
        line(stepId).references().forEach(released::add);
        patch.written().remove(stepId);
        if (stepId < firstNewId) {
            patch.removed().add(stepId);
        }
    }

    /** The patch, after deleting the properties, sets and units that only the removed references had used. */
    Patch finish() {
        writeGlobalIds();
        AnyReferrers referrers = new AnyReferrers(schema);
        while (!released.isEmpty()) {
            Set<Long> usedByChanged = patch.written().values().stream()
                    .flatMapToLong(Patch.Line::references)
                    .boxed()
                    .collect(Collectors.toSet());
            long[] candidates = released.stream()
                    .filter(id ->
                            !usedByChanged.contains(id) && !patch.removed().contains(id))
                    .mapToLong(Long::longValue)
                    .toArray();
            released.clear();
            for (Instance candidate : base.withStepIds(candidates)) {
                if (isDisposable(candidate)
                        && referrers.of(candidate).stream()
                                .map(each -> each.instance().stepId())
                                .allMatch(patch::touches)) {
                    delete(candidate.stepId());
                }
            }
        }
        return patch;
    }

    private static boolean isDisposable(Instance instance) {
        return !instance.isA("IfcOwnerHistory")
                && (!instance.isA("IfcRoot") || instance.isA("IfcPropertySetDefinition"));
    }
}
