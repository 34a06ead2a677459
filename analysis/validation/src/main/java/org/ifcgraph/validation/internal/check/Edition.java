package org.ifcgraph.validation.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.validation.internal.compile.Program;
import org.ifcgraph.validation.internal.source.RuleFile;

/**
 * All that is needed to validate the models of one schema edition.
 *
 * @param notes what cannot be checked, and why
 */
public record Edition(Program program, Constraints constraints, boolean hasRules, List<String> notes) {

    public static Edition of(Schema schema, RuleFile rules) {
        List<String> notes = new ArrayList<>();
        Constraints constraints = Constraints.NONE;
        if (schema.isBundled()) {
            constraints = Constraints.bundled(schema.edition());
        } else if (rules instanceof RuleFile.Found found) {
            constraints = found.content().constraints();
        } else {
            notes.add("Bounds, widths and UNIQUE rules were not checked, because " + schema.edition()
                    + " is not a bundled edition.");
        }
        if (rules instanceof RuleFile.Found found) {
            if (!found.exact()) {
                notes.add("The model was read as " + schema.edition() + ", but the rules in " + found.path()
                        + " belong to a related edition. Some rules may differ.");
            }
            return new Edition(
                    new Program(found.path().toString(), found.content(), schema, constraints),
                    constraints,
                    true,
                    List.copyOf(notes));
        }
        notes.add(
                "The where rules of " + schema.edition() + " were not checked, because "
                        + ((RuleFile.Missing) rules).reason()
                        + ". Name the edition's .exp file with --rules or IFCGRAPH_RULES, or run validate with --download-rules.");
        return new Edition(Program.empty(schema, constraints), constraints, false, List.copyOf(notes));
    }
}
