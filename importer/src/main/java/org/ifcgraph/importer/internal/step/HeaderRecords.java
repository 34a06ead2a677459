package org.ifcgraph.importer.internal.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;

/** Gathers a file's header. */
final class HeaderRecords {
    private final List<String> records = new ArrayList<>();
    private final List<String> schemas = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private boolean repeated;
    private long characters;

    /** From here on, a record that the header has already is a repeat too. */
    void startAgain() {
        repeated = true;
    }

    boolean startedAgain() {
        return repeated;
    }

    void add(String name, List<StepValue> attributes) {
        if (!names.add(name) && repeated) {
            return;
        }
        StepValue fields = new StepValue.Items(attributes);
        String text = name + StepText.of(fields);
        records.add(text);
        characters += text.length();
        if (name.equals("FILE_SCHEMA")) {
            addSchemas(fields);
        }
        if (records.size() > ReaderLimits.NAMES || characters > ReaderLimits.STRING_BYTES) {
            throw SyntaxError.fileLimit(
                    "the size of the header",
                    records.size() > ReaderLimits.NAMES ? ReaderLimits.NAMES : ReaderLimits.STRING_BYTES);
        }
    }

    private void addSchemas(StepValue value) {
        if (value instanceof StepValue.Items items) {
            items.members().forEach(this::addSchemas);
        } else if (value instanceof StepValue.Text text && !text.value().isBlank()) {
            schemas.add(text.value().strip());
        }
    }

    Header toHeader() {
        return new Header(List.copyOf(records), List.copyOf(schemas));
    }
}
