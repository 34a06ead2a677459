package org.ifcgraph.spatial.internal.route;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.internal.room.Messages;

/** Finds the space or element that a person means. */
final class PlaceLookup {
    private PlaceLookup() {}

    /** By GlobalId, then STEP id with its #, then Name, then LongName, then a bare STEP id, then either name in any case. Spaces come before elements. */
    static Ref find(Instances instances, String text) {
        List<Predicate<Instance>> tests = List.of(
                each -> text.equals(each.text("GlobalId")) || text.equals("#" + each.stepId()),
                each -> each.isA("IfcSpace") && text.equals(each.text("Name")),
                each -> each.isA("IfcSpace") && text.equals(each.text("LongName")),
                each -> text.equals(each.text("Name")),
                each -> text.equals(Long.toString(each.stepId())),
                each -> text.strip()
                                .equalsIgnoreCase(requireNonNullElse(each.text("Name"), "")
                                        .strip())
                        || text.strip()
                                .equalsIgnoreCase(requireNonNullElse(each.text("LongName"), "")
                                        .strip()));
        List<Ref> best = new ArrayList<>();
        List<String> described = new ArrayList<>();
        List<String> spaces = new ArrayList<>();
        int rank = tests.size() - 1;
        for (Instance each : instances.of(List.of("IfcSpace", "IfcElement"))) {
            for (int test = 0; test <= rank && !text.isBlank(); test++) {
                if (tests.get(test).test(each)) {
                    if (test < rank) {
                        best.clear();
                        described.clear();
                    }
                    rank = test;
                    best.add(Refs.of(each));
                    described.add(describe(each) + " with GlobalId " + each.text("GlobalId"));
                }
            }
            if (each.isA("IfcSpace")) {
                spaces.add(describe(each));
            }
        }
        if (best.size() == 1) {
            return best.get(0);
        }
        throw new IfcGraphException(
                best.isEmpty()
                        ? "Model '" + instances.model().name()
                                + "' has no space or element with the GlobalId, STEP id, Name or LongName '" + text
                                + "'." + (spaces.isEmpty() ? "" : " Its spaces are " + Messages.listed(spaces) + ".")
                        : "'" + text + "' fits " + best.size() + " things: " + Messages.listed(described)
                                + ". Give one's GlobalId or STEP id.");
    }

    private static String describe(Instance product) {
        String longName = requireNonNullElse(product.text("LongName"), "");
        return Messages.named(Refs.of(product))
                + (longName.isBlank() || longName.equals(product.text("Name")) ? "" : " " + longName);
    }
}
