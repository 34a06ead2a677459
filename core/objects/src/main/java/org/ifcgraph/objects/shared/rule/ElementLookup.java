package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.Ref;

/** Finds the one space or element that a user names by its GlobalId, STEP id, Name or LongName. */
public final class ElementLookup {
    private ElementLookup() {}

    /** The ways in which a text can name an instance. The first way that matches anything decides. */
    private static List<Predicate<Instance>> matchers(String text) {
        return List.of(
                each -> text.equals(each.text("GlobalId")) || text.equals("#" + each.stepId()),
                each -> each.isA("IfcSpace") && text.equals(each.text("Name")),
                each -> each.isA("IfcSpace") && text.equals(each.text("LongName")),
                each -> text.equals(each.text("Name")),
                // Rooms are often named by a number, so a STEP id without its # comes after the names.
                each -> text.equals(Long.toString(each.stepId())),
                each -> Stream.of("Name", "LongName")
                        .anyMatch(name -> text.strip()
                                .equalsIgnoreCase(
                                        requireNonNullElse(each.text(name), "").strip())));
    }

    /**
     * The one instance that the text names.
     *
     * @throws IfcGraphException if the text matches nothing or several instances. The message lists the candidates
     */
    public static Ref find(Instances instances, String text) {
        List<Ref> found = findAll(instances, text);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            List<String> candidates = new ArrayList<>();
            instances
                    .withStepIds(found.stream().mapToLong(Ref::stepId).toArray())
                    .forEach(each -> candidates.add(describe(each) + " with GlobalId " + each.text("GlobalId")));
            throw new IfcGraphException("'" + text + "' fits " + found.size() + " things: " + Refs.listed(candidates)
                    + ". Give one's GlobalId or STEP id.");
        }
        List<String> spaces = new ArrayList<>();
        instances.of("IfcSpace").forEach(space -> spaces.add(describe(space)));
        throw new IfcGraphException("Model '" + instances.model().name()
                + "' has no space or element with the GlobalId, STEP id, Name or LongName '" + text + "'."
                + (spaces.isEmpty() ? "" : " Its spaces are " + Refs.listed(spaces) + "."));
    }

    /** The best matches, which may be none or several. A command that searches several models calls this for each. */
    public static List<Ref> findAll(Instances instances, String text) {
        if (text.isBlank()) {
            return List.of();
        }
        List<Predicate<Instance>> matchers = matchers(text);
        List<Ref> best = new ArrayList<>();
        int bestRank = matchers.size() - 1;
        for (Instance each : instances.of(List.of("IfcSpace", "IfcElement"))) {
            for (int rank = 0; rank <= bestRank; rank++) {
                if (matchers.get(rank).test(each)) {
                    if (rank < bestRank) {
                        best.clear();
                    }
                    bestRank = rank;
                    best.add(Refs.of(each));
                }
            }
        }
        return best;
    }

    private static String describe(Instance product) {
        String longName = requireNonNullElse(product.text("LongName"), "");
        return Refs.named(Refs.of(product))
                + (longName.isBlank() || longName.equals(product.text("Name")) ? "" : " " + longName);
    }
}
