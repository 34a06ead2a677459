package org.ifcgraph.importer.internal.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.value.DomainCheck;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.internal.step.Header;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/** Picks the edition to read a file with. */
public final class EditionChooser {
    private static final Pattern OTHER_PROTOCOL = Pattern.compile(
            "(?i)(AP\\d{3}|AUTOMOTIVE_DESIGN|CONFIG_CONTROL_DESIGN|STRUCTURAL_FRAME).*", Pattern.DOTALL);

    /** A release, then a word for a stage, a date or a commit's hash, then anything. */
    private static final Pattern PRE_RELEASE = Pattern.compile(
            "(IFC(?:2X\\d?|4(?:[X.]\\d)?+))((?:[_ .-]*(?:DEV|RC|ALPHA|BETA|DRAFT|PRE|WIP|SNAPSHOT|NIGHTLY|TEST|CANDIDATE|FINAL"
                    + "|ADD\\d|TC\\d)|[_ .-]+(?:\\d|\\p{XDigit}{6})).*)",
            Pattern.DOTALL);

    private static final int LONGEST_NAME = 200;

    private EditionChooser() {}

    /** The editions that a header allows, the default first. Refuses a file that names none of ours. */
    public static List<String> candidates(String file, Header header) {
        Optional<List<String>> known = header.schemas().stream()
                .map(Schemas::candidates)
                .filter(editions -> !editions.isEmpty())
                .findFirst()
                .or(() -> preRelease(header).map(EditionChooser::ofPreRelease));
        if (known.isPresent()) {
            return known.get();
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

    /** The header's name for a development or pre-release version of a schema that we have, if it has no better one. */
    static Optional<String> preRelease(Header header) {
        return header.schemas().stream()
                        .allMatch(name -> Schemas.candidates(name).isEmpty())
                ? header.schemas().stream()
                        .filter(name -> !ofPreRelease(name).isEmpty())
                        .findFirst()
                : Optional.empty();
    }

    /** Every edition of its release, after those of the longest known name that it starts with. */
    private static List<String> ofPreRelease(String identifier) {
        Matcher name = PRE_RELEASE.matcher(identifier.toUpperCase(Locale.ROOT));
        if (identifier.length() > LONGEST_NAME || !name.matches()) {
            return List.of();
        }
        String release = name.group(1).replace('.', 'X');
        List<String> family = Schemas.candidates(release);
        if (family.isEmpty()) {
            return family;
        }
        List<String> nearest = List.of();
        for (int end = name.group(2).length(); nearest.isEmpty(); end--) {
            nearest = Schemas.candidates(release + name.group(2).substring(0, end));
        }
        String prefix = family.get(0).split("_", -1)[0] + "_";
        Stream<String> drafts = Schemas.editions().stream()
                .filter(edition -> edition.startsWith(prefix))
                .sorted(Comparator.reverseOrder());
        return Stream.of(nearest.stream(), family.stream(), drafts)
                .flatMap(editions -> editions)
                .distinct()
                .toList();
    }

    /**
     * The first of the editions in which the fewest instances have an unknown entity or a wrong attribute count, and
     * among those the fewest values lie outside their domain.
     */
    public static Schema bestFit(List<String> candidates, StepFile file) {
        Schema best = Schemas.edition(candidates.get(0));
        long fewestInstances = misfitInstances(best, file);
        long fewestValues = misfitValues(best, file);
        for (int i = 1; i < candidates.size() && fewestInstances + fewestValues > 0; i++) {
            Schema sibling = Schemas.edition(candidates.get(i));
            long instances = misfitInstances(sibling, file);
            long values = instances > fewestInstances ? Long.MAX_VALUE : misfitValues(sibling, file);
            if (instances < fewestInstances || values < fewestValues) {
                best = sibling;
                fewestInstances = instances;
                fewestValues = values;
            }
        }
        return best;
    }

    private static long misfitValues(Schema schema, StepFile file) {
        Domains domains = new Domains(schema);
        long misfits = 0;
        for (StepFile.Form form : file.forms()) {
            List<Attribute> attributes =
                    schema.entity(form.entity()).map(Entity::attributes).orElse(List.of());
            if (form.attribute() < attributes.size()
                    && !fits(attributes.get(form.attribute()), form.sample(), domains)) {
                misfits += form.count();
            }
        }
        return misfits;
    }

    private static boolean fits(Attribute attribute, StepValue value, Domains domains) {
        return attribute.derived()
                ? value == StepValue.Absent.DERIVED
                : DomainCheck.misfit(domains.of(attribute.type()), value) == null;
    }

    private static long misfitInstances(Schema schema, StepFile file) {
        return file.usages().stream()
                .filter(usage -> schema.entity(usage.entity())
                        .filter(entity -> entity.attributes().size() == usage.attributes())
                        .isEmpty())
                .mapToLong(StepFile.Usage::instances)
                .sum();
    }
}
