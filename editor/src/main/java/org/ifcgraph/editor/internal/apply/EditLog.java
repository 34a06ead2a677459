package org.ifcgraph.editor.internal.apply;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.StoredText;
import org.ifcgraph.instances.shared.edit.Patch;
import org.jspecify.annotations.Nullable;

/**
 * A stored model's edits, and the way back to its file. Each change of the edits starts again from the file's own content, so undoing an
 * edit restores exactly what was there.
 *
 * @param version that of this JSON format
 * @param lastId the highest id that an edit has had
 * @param originals what the edits have done to each instance
 */
public record EditLog(int version, long lastId, List<LoggedEdit> edits, List<Original> originals) {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_LONG_FOR_INTS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    /**
     * How to restore one instance.
     *
     * @param entity its entity if the edits deleted it, and otherwise null
     * @param values the STEP text of the attributes that the edits changed, by position. It is empty if they created the instance
     */
    public record Original(long stepId, @Nullable String entity, Map<Integer, String> values) {}

    public static EditLog parse(String text) {
        try {
            if (text.isEmpty()) {
                return new EditLog(VERSION, 0, List.of(), List.of());
            }
            if (!text.startsWith("{\"version\":" + VERSION + ",")) {
                throw new IfcGraphException(
                        "The model's edits were stored by a newer release of ifcgraph. Upgrade it.");
            }
            return JSON.readValue(text, EditLog.class);
        } catch (JsonProcessingException e) {
            throw new IfcGraphException(
                    "The IfcEdits nodes with the model's edits are damaged. Import its file again with --replace and --discard-own.",
                    e);
        }
    }

    /** The text to store, which is empty if there is no edit. */
    public String text() {
        try {
            return edits.isEmpty() ? "" : JSON.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds edits. One for the same object and key as an earlier edit takes its place and its id. */
    public EditLog plus(List<LoggedEdit> fresh) {
        Map<List<Object>, LoggedEdit> all = new LinkedHashMap<>();
        edits.forEach(edit -> all.put(List.of(edit.globalId(), edit.key()), edit));
        long id = lastId;
        for (LoggedEdit edit : fresh) {
            LoggedEdit earlier = all.remove(List.of(edit.globalId(), edit.key()));
            all.put(
                    List.of(edit.globalId(), edit.key()),
                    new LoggedEdit(
                            earlier == null ? ++id : earlier.id(),
                            edit.globalId(),
                            edit.key(),
                            edit.value(),
                            null,
                            edit.status()));
        }
        return new EditLog(VERSION, id, List.copyOf(all.values()), originals);
    }

    public EditLog without(Set<Long> ids) {
        return new EditLog(
                VERSION,
                lastId,
                edits.stream().filter(edit -> !ids.contains(edit.id())).toList(),
                originals);
    }

    /** The log after its edits were applied to a file with this patch. */
    EditLog appliedAs(List<LoggedEdit> updated, Patch patch, Instances file) {
        List<Original> undo = new ArrayList<>();
        Map<Long, Patch.Line> before = Patch.Line.allOf(file, patch.touched());
        patch.written().forEach((stepId, line) -> {
            Optional<Patch.Line> old = Optional.ofNullable(before.get(stepId));
            Map<Integer, String> changed =
                    old.map(was -> differing(was.values(), line.values())).orElse(Map.of());
            if (old.isEmpty() || !changed.isEmpty()) {
                undo.add(new Original(stepId, null, changed));
            }
        });
        for (long stepId : patch.removed()) {
            Patch.Line removed = requireNonNull(before.get(stepId));
            undo.add(new Original(stepId, removed.entity(), differing(removed.values(), List.of())));
        }
        return new EditLog(VERSION, lastId, updated, undo);
    }

    /** A record that was too short has an empty text for the first attribute that it lacked. */
    private static Map<Integer, String> differing(List<StepValue> was, List<StepValue> now) {
        Map<Integer, String> texts = new TreeMap<>();
        IntStream.range(0, was.size())
                .filter(i -> i >= now.size() || !was.get(i).equals(now.get(i)))
                .forEach(i -> texts.put(i, StepText.of(was.get(i))));
        if (now.size() > was.size()) {
            texts.put(was.size(), "");
        }
        return texts;
    }

    /** The changes that take all edits out of the model again. Other attributes stay, since they may have been changed with Cypher. */
    public Patch reversal(ModelSource edited) {
        Patch patch = Patch.none();
        try (Instances instances = Openable.open(edited)) {
            Map<Long, Patch.Line> changed = Patch.Line.allOf(
                    instances,
                    originals.stream()
                            .filter(original -> !original.values().isEmpty())
                            .mapToLong(Original::stepId)
                            .toArray());
            for (Original original : originals) {
                String entity = original.entity();
                Optional<Patch.Line> now = entity != null
                        ? Optional.of(new Patch.Line(entity, List.of()))
                        : Optional.ofNullable(changed.get(original.stepId()));
                if (original.values().isEmpty()) {
                    patch.removed().add(original.stepId());
                } else {
                    now.ifPresent(line -> patch.written().put(original.stepId(), restored(line, original)));
                }
            }
        }
        return patch;
    }

    private static Patch.Line restored(Patch.Line line, Original original) {
        List<StepValue> values = new ArrayList<>(line.values());
        new TreeMap<>(original.values()).forEach((position, text) -> {
            if (text.isEmpty()) {
                values.subList(Math.min(position, values.size()), values.size()).clear();
            } else {
                Draft.put(values, position, StoredText.parse(text).orElseThrow());
            }
        });
        return new Patch.Line(line.entity(), values);
    }
}
