package org.ifcgraph.ids;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;

/**
 * How one model stands with one specification.
 *
 * @param model the model
 * @param specification the specification
 * @param passed whether it is met. One that is required and applies to nothing fails, with no failures
 * @param applicable how many objects it applies to
 * @param failed how many of those fail
 * @param failures one for each of those and each requirement that it fails, by STEP id
 * @param notes what a reader should know, such as that it applies to nothing or is for another edition
 */
public record Verdict(
        Model model,
        Specification specification,
        boolean passed,
        long applicable,
        long failed,
        List<Failure> failures,
        List<String> notes) {
    /** What the model lacks that its file had: its geometry, or what was damaged. */
    public List<String> modelNotes() {
        List<String> lacks = new ArrayList<>();
        if (model.salvaged()) {
            lacks.add("The model was salvaged from a damaged file. What could not be read was not checked.");
        }
        if (!model.omittedEntities().isEmpty()) {
            lacks.add(
                    "The model was imported without geometry. Rules on shapes, such as on Representation, do not see them.");
        }
        return List.copyOf(lacks);
    }

    /** Its own notes, then the model's. */
    public List<String> allNotes() {
        return Stream.concat(notes.stream(), modelNotes().stream()).toList();
    }
}
