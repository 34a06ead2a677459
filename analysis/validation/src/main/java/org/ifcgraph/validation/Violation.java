package org.ifcgraph.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a model breaks its schema.
 *
 * @param model the model's name
 * @param instance the instance at fault. It is empty for the header, a global rule and text outside any instance
 * @param kind the kind of check that failed
 * @param rule what was checked, named after the entity or type that declares it, as in {@code IfcWallStandardCase.WR1} or {@code
 *     IfcRoot.GlobalId}
 * @param message what is wrong, with the offending values
 * @param product for a resource such as a point, a product or a type that uses it
 */
public record Violation(
        String model, Optional<Ref> instance, Kind kind, String rule, String message, Optional<Ref> product) {
    /** The names of the values in {@link #cells()}. */
    public static final List<String> COLUMNS =
            List.of("model", "stepId", "ifcType", "GlobalId", "Name", "kind", "rule", "message");

    /** The kinds of check. */
    public enum Kind {
        /** A fault in the text of the file. */
        SYNTAX,
        /** A missing or malformed record of the header. */
        HEADER,
        /** An entity, a number of attributes or a value that the schema does not allow. */
        ATTRIBUTE,
        /** Too few or too many instances refer to this one. */
        INVERSE,
        /** A value that must be unique is repeated. */
        UNIQUE,
        /** A where rule or a global rule that is false, or that could not be evaluated. */
        RULE
    }

    /** The violation as a row of a table. */
    public List<@Nullable Object> cells() {
        return Arrays.asList(
                model,
                instance.map(Ref::stepId).orElse(null),
                instance.map(Ref::ifcType).orElse(null),
                instance.flatMap(Ref::globalId).orElse(null),
                instance.flatMap(Ref::name).orElse(null),
                kind.name(),
                rule,
                message);
    }
}
