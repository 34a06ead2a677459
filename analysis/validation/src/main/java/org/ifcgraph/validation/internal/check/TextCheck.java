package org.ifcgraph.validation.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.ReaderWarning;
import org.ifcgraph.instances.shared.StoredText;
import org.ifcgraph.validation.Violation;
import org.ifcgraph.validation.internal.explain.Sentences;

/** Checks what lies outside the instances: the syntax of the file, and its header. */
final class TextCheck {
    /** The reader's warnings that are left out: the check of the instances reports them in more detail, or they are no faults. */
    private static final List<String> OTHER_WARNINGS = List.of(
            "unknown entity",
            "abstract entity",
            "too few attributes",
            "too many attributes",
            "value that does not fit its attribute",
            "reference to the wrong entity",
            "dangling reference",
            "repeated GlobalId",
            "GlobalId too long for an index",
            "development or pre-release schema",
            "more models in the zip archive",
            "remark on the spaces of another model",
            "edit in conflict",
            "orphaned edit");

    /** The end of the title with which each warning starts. */
    private static final Pattern AFTER_TITLE = Pattern.compile("( \\(\\d| at line |: ).*", Pattern.DOTALL);

    private record Field(String name, boolean isList) {}

    private record HeaderRecord(String name, List<Field> fields) {}

    /** The three records that ISO 10303-21 requires. */
    private static final List<HeaderRecord> HEADER = List.of(
            new HeaderRecord(
                    "FILE_DESCRIPTION",
                    List.of(new Field("description", true), new Field("implementation_level", false))),
            new HeaderRecord(
                    "FILE_NAME",
                    List.of(
                            new Field("name", false),
                            new Field("time_stamp", false),
                            new Field("author", true),
                            new Field("organization", true),
                            new Field("preprocessor_version", false),
                            new Field("originating_system", false),
                            new Field("authorization", false))),
            new HeaderRecord("FILE_SCHEMA", List.of(new Field("schema_identifiers", true))));

    private TextCheck() {}

    static Optional<Fault> syntax(ReaderWarning warning) {
        String title = AFTER_TITLE.matcher(warning.message()).replaceFirst("");
        return OTHER_WARNINGS.contains(title)
                ? Optional.empty()
                : Optional.of(new Fault(Violation.Kind.SYNTAX, title, Sentences.capitalized(warning.message())));
    }

    /** @param records the header's records, as STEP text */
    static List<Fault> header(List<String> records) {
        List<Fault> faults = new ArrayList<>();
        for (HeaderRecord required : HEADER) {
            List<String> found = records.stream()
                    .filter(text -> text.startsWith(required.name() + "("))
                    .toList();
            if (found.size() != 1) {
                faults.add(fault(
                        required.name(),
                        "The header has " + found.size() + " " + required.name()
                                + " records, but must have exactly one."));
            } else if (StoredText.parse(found.get(0).substring(required.name().length()))
                            .orElse(null)
                    instanceof StepValue.Items values) {
                checkFields(required, values.members(), faults);
            }
        }
        return faults;
    }

    private static void checkFields(HeaderRecord required, List<StepValue> values, List<Fault> faults) {
        if (values.size() != required.fields().size()) {
            faults.add(fault(
                    required.name(),
                    required.name() + " has " + values.size() + " fields, but must have "
                            + required.fields().size() + "."));
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            Field field = required.fields().get(i);
            StepValue value = values.get(i);
            if (field.isList() ? !isListOfStrings(value) : !(value instanceof StepValue.Text)) {
                faults.add(fault(
                        required.name() + "." + field.name(),
                        "The field " + field.name() + " of " + required.name() + " is " + TypeCheck.shown(value)
                                + ", but must be "
                                + (field.isList() ? "a list of at least one string." : "a string.")));
            }
        }
    }

    private static boolean isListOfStrings(StepValue value) {
        return value instanceof StepValue.Items list
                && !list.members().isEmpty()
                && list.members().stream().allMatch(StepValue.Text.class::isInstance);
    }

    private static Fault fault(String rule, String message) {
        return new Fault(Violation.Kind.HEADER, rule, message);
    }
}
