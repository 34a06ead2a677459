package org.ifcgraph.validation;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.validation.internal.check.Edition;
import org.ifcgraph.validation.internal.check.ModelCheck;

/**
 * Validates models against their schema. Threads may share a validator, which reads the rules of each edition only once.
 *
 * <pre>{@code
 * IfcValidator validator = IfcValidator.with(Rules.at(Path.of("schemas")));
 * Validation result = validator.validate(IfcFile.read(Path.of("office.ifc")));
 * result.violations().forEach(System.out::println);
 * }</pre>
 */
public final class IfcValidator {
    private final Rules rules;
    private final Map<Schema, Edition> editions = new ConcurrentHashMap<>();

    private IfcValidator(Rules rules) {
        this.rules = rules;
    }

    /** A validator that takes the where rules from this source. */
    public static IfcValidator with(Rules rules) {
        return new IfcValidator(rules);
    }

    /** See {@link #validate(ModelSource, DoubleConsumer)}. */
    public Validation validate(ModelSource source) {
        return validate(source, fraction -> {});
    }

    /**
     * Checks every instance of a model.
     *
     * @param progress receives the fraction of the work that is done
     * @throws IfcGraphException if the model was imported without its geometry, or the rules cannot be read or downloaded
     */
    public Validation validate(ModelSource source, DoubleConsumer progress) {
        Model model = source.model();
        if (!model.omittedEntities().isEmpty()) {
            throw new IfcGraphException(
                    "Model '" + model.name()
                            + "' was imported without its geometry, so it is incomplete and cannot be validated. Validate its file instead.");
        }
        Edition edition = editions.computeIfAbsent(model.schema(), schema -> Edition.of(schema, rules.of(schema)));
        return new Validation(
                model,
                ModelCheck.run(source, edition, progress),
                edition.hasRules(),
                edition.notes(),
                Map.of(),
                Optional.empty());
    }
}
