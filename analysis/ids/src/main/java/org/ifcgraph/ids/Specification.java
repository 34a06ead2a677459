package org.ifcgraph.ids;

import java.util.List;
import java.util.Optional;

/**
 * One specification, as people read it.
 *
 * @param file the file that it is in, as that was named
 * @param title that file's title
 * @param name its name, which need not be unique
 * @param identifier its author's identifier for it
 * @param description why it is there
 * @param instructions how to meet it
 * @param cardinality whether the model must, may or must not have objects that it applies to
 * @param applicability each condition for an object to be checked, in plain words
 * @param requirements what each such object must meet
 */
public record Specification(
        String file,
        String title,
        String name,
        Optional<String> identifier,
        Optional<String> description,
        Optional<String> instructions,
        Cardinality cardinality,
        List<String> applicability,
        List<Requirement> requirements) {
    /** Whether something must, may or must not be there. */
    public enum Cardinality {
        REQUIRED,
        OPTIONAL,
        PROHIBITED
    }

    /**
     * One facet among the requirements.
     *
     * @param text what it asks for, in plain words
     * @param instructions how to meet it
     */
    public record Requirement(String text, Optional<String> instructions) {}

    /** Copies the lists. */
    public Specification {
        applicability = List.copyOf(applicability);
        requirements = List.copyOf(requirements);
    }
}
