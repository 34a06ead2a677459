package org.ifcgraph.importer.internal.mapping;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.importer.internal.step.Header;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/** Picks the edition to read a file with. */
public final class Editions {
    private static final Pattern OTHER_PROTOCOL = Pattern.compile(
            "(?i)(AP\\d{3}|AUTOMOTIVE_DESIGN|CONFIG_CONTROL_DESIGN|STRUCTURAL_FRAME).*", Pattern.DOTALL);

    private Editions() {}

    /** The editions that a header allows, the default first. Refuses a file that names none of ours. */
    public static List<String> candidates(String file, Header header) {
        for (String identifier : header.schemas()) {
            List<String> editions = Schemas.candidates(identifier);
            if (!editions.isEmpty()) {
                return editions;
            }
        }
        String remedy =
                " If it is IFC, name its schema with --schema: a bundled edition such as IFC4, or an .exp file.";
        if (header.schemas().isEmpty()) {
            throw new IfcGraphException(file + ": the header names no schema." + remedy);
        }
        String name = Warnings.excerpt(header.schemas().get(0));
        if (name.toUpperCase(Locale.ROOT).startsWith("IFC5")) {
            throw new IfcGraphException(
                    file + ": this is IFC5 ('" + name + "'), which is not supported. Export IFC4.3 or earlier.");
        }
        if (OTHER_PROTOCOL.matcher(name).matches()) {
            throw new IfcGraphException(file + ": this is a STEP file of another protocol ('" + name
                    + "'), not IFC. Export the model as IFC.");
        }
        throw new IfcGraphException(file + ": unknown schema '" + name + "'." + remedy);
    }

    /** The first of the editions in which the fewest instances have an unknown entity or a wrong attribute count. */
    public static Schema bestFit(List<String> candidates, StepFile file) {
        Schema best = Schemas.edition(candidates.get(0));
        long fewest = misfits(best, file);
        for (int i = 1; i < candidates.size() && fewest > 0; i++) {
            Schema sibling = Schemas.edition(candidates.get(i));
            long misfits = misfits(sibling, file);
            if (misfits < fewest) {
                best = sibling;
                fewest = misfits;
            }
        }
        return best;
    }

    private static long misfits(Schema schema, StepFile file) {
        return file.usages().stream()
                .filter(usage -> schema.entity(usage.entity())
                        .filter(entity -> entity.attributes().size() == usage.attributes())
                        .isEmpty())
                .mapToLong(StepFile.Usage::instances)
                .sum();
    }
}
