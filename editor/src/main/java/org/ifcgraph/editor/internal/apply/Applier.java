package org.ifcgraph.editor.internal.apply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.Edit;
import org.ifcgraph.editor.internal.key.Slot;
import org.ifcgraph.editor.internal.key.Slots;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.edit.EditRules;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Types;

/** Applies a log of edits to a file that has none of them: a new revision, or a stored model after its edits were taken out. */
public final class Applier implements EditRules {
    /** The changes to the file, and the log with each edit's status. */
    public record Result(Patch patch, EditLog log, List<String> conflicts, List<String> orphans) {}

    /** Objects that are found together also have their references fetched together, which saves round trips to a server. */
    private static final int OBJECTS_AT_ONCE = 2000;

    /** For {@link java.util.ServiceLoader}. */
    public Applier() {}

    @Override
    public Applied apply(String log, ModelSource revision, long firstFreeId) {
        Result result = apply(EditLog.parse(log), revision, firstFreeId);
        return new Applied(result.patch(), result.log().text(), result.conflicts(), result.orphans());
    }

    /**
     * Works out the changes, and the status of each edit.
     *
     * @throws IfcGraphException if a new edit does not fit the file
     */
    public static Result apply(EditLog log, ModelSource file, long firstFreeId) {
        try (Instances instances = Openable.open(file)) {
            Run run = new Run(instances, log, firstFreeId);
            List<List<LoggedEdit>> byObject = List.copyOf(log.edits().stream()
                    .collect(Collectors.groupingBy(LoggedEdit::globalId, LinkedHashMap::new, Collectors.toList()))
                    .values());
            for (int from = 0; from < byObject.size(); from += OBJECTS_AT_ONCE) {
                List<List<LoggedEdit>> page = byObject.subList(from, Math.min(byObject.size(), from + OBJECTS_AT_ONCE));
                Map<String, List<Instance>> objects = instances.withGlobalIds(
                        page.stream().map(edits -> edits.get(0).globalId()).toList());
                page.forEach(
                        edits -> run.onObject(objects.getOrDefault(edits.get(0).globalId(), List.of()), edits));
            }
            Patch patch = run.writer.finish();
            List<LoggedEdit> kept = log.edits().stream()
                    .flatMap(edit -> Stream.ofNullable(run.updated.get(edit.id())))
                    .toList();
            return new Result(patch, log.appliedAs(kept, patch, instances), run.conflicts, run.orphans);
        }
    }

    private static final class Run {
        final Slots slots;
        final ValueWriter writer;
        final Set<List<Object>> edited;
        final Map<Long, LoggedEdit> updated = new HashMap<>();
        final List<String> conflicts = new ArrayList<>();
        final List<String> orphans = new ArrayList<>();

        Run(Instances instances, EditLog log, long firstFreeId) {

            this.slots = new Slots(instances);
            this.writer = new ValueWriter(slots, firstFreeId);
            this.edited = log.edits().stream()
                    .map(edit -> List.<Object>of(edit.globalId(), edit.key()))
                    .collect(Collectors.toSet());
        }

        void onObject(List<Instance> objects, List<LoggedEdit> edits) {
            List<ValueWriter.Write> writes = new ArrayList<>();
            for (LoggedEdit edit : edits) {
                if (objects.isEmpty()) {
                    orphans.add(name(edit) + ": the revision has no such object");
                    keep(edit, List.of(), Edit.Status.ORPHANED);
                } else if (objects.size() > 1) {
                    conflict(edit, List.of(), objects.size() + " objects of the revision have this GlobalId");
                } else {
                    decide(objects.get(0), edit).ifPresent(writes::add);
                }
            }
            if (!writes.isEmpty()) {
                writer.write(objects.get(0), writes);
            }
        }

        private Optional<ValueWriter.Write> decide(Instance object, LoggedEdit edit) {
            Slot slot = slots.of(object, edit.key());
            List<TypedValue> fileValue = edit.fileValue();
            if (isAlreadySo(object, slot, edit)) {
                // A new edit that restores the file's value leaves nothing to remember.
                if (fileValue != null) {
                    keep(edit, fileValue, Edit.Status.ADOPTED);
                }
                return Optional.empty();
            }
            if (fileValue != null && !TypedValue.areSame(slot.current(), fileValue)) {
                conflict(
                        edit,
                        fileValue,
                        "the revision has " + shown(slot.current()) + " where the file had " + shown(fileValue)
                                + ", and the edit gives " + shown(edit.value()));
                return Optional.empty();
            }
            ValueWriter.Write write = new ValueWriter.Write(edit.key(), slot, edit.value());
            try {
                writer.check(object, write);
            } catch (Refusal e) {
                if (fileValue == null) {
                    throw new IfcGraphException(
                            "Nothing was changed, because " + edit.key() + " of " + edit.globalId()
                                    + " cannot be written. " + e.getMessage(),
                            e);
                }
                conflict(edit, fileValue, e.getMessage().replaceFirst("\\.$", ""));
                return Optional.empty();
            }
            keep(edit, slot.current(), Edit.Status.APPLIED);
            return Optional.of(write);
        }

        /** A value that the object inherits does not count if another edit changes it on the type. */
        private boolean isAlreadySo(Instance object, Slot slot, LoggedEdit edit) {
            boolean isInherited = slot.target() instanceof Slot.NewProperty;
            if (edit.value().isEmpty()) {
                return isInherited || (slot.current().isEmpty() && !(slot.target() instanceof Slot.OwnProperty));
            }
            Instance type = isInherited ? Types.of(object) : null;
            return TypedValue.areSame(edit.value(), slot.current())
                    && (type == null || !edited.contains(List.of(String.valueOf(type.text("GlobalId")), edit.key())));
        }

        private void conflict(LoggedEdit edit, List<TypedValue> found, String reason) {
            conflicts.add(name(edit) + ": " + reason);
            keep(edit, found, Edit.Status.CONFLICT);
        }

        private void keep(LoggedEdit edit, List<TypedValue> found, Edit.Status status) {
            updated.put(
                    edit.id(),
                    new LoggedEdit(
                            edit.id(),
                            edit.globalId(),
                            edit.key(),
                            edit.value(),
                            Objects.requireNonNullElse(edit.fileValue(), found),
                            status));
        }

        private static String name(LoggedEdit edit) {
            return "edit " + edit.id() + ", " + edit.key() + " of " + edit.globalId();
        }

        private static String shown(List<TypedValue> values) {
            return values.isEmpty() ? "no value" : "'" + TypedValue.joined(values) + "'";
        }
    }
}
