package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Model;

/** What a reader has to know to trust a comparison. */
final class Caveats {
    private static final int MANY = 2;

    private final List<String> warnings = new ArrayList<>();

    List<String> warnings() {
        return warnings;
    }

    void editions(Model before, Model after) {
        if (!before.edition().equals(after.edition())) {
            warnings.add("The old revision is " + before.edition() + " and the new one is " + after.edition()
                    + ". They are compared on the entities and attributes that both editions have.");
        }
    }

    void side(String side, Model model, List<Entry> entries) {
        String subject = "The " + side + " revision";
        if (!model.omittedEntities().isEmpty()) {
            warnings.add(subject + " was imported without geometry, so shapes were not compared.");
        }
        if (model.salvaged()) {
            warnings.add(subject + " was salvaged from a damaged file. What was lost shows as a change.");
        }
        if (model.warnings().stream().anyMatch(line -> line.startsWith("unknown entity"))) {
            warnings.add(subject + " has entities that " + model.edition()
                    + " lacks. Objects of those were not compared; read it with its own schema.");
        }
        Map<String, Long> counts = entries.stream()
                .collect(Collectors.groupingBy(Entry::globalId, LinkedHashMap::new, Collectors.counting()));
        Long missing = counts.remove("");
        if (missing != null) {
            warnings.add(subject + " has objects with a missing GlobalId: " + missing
                    + ". They are paired by content, and else count as added or removed.");
        }
        counts.values().removeIf(count -> count == 1);
        if (!counts.isEmpty()) {
            warnings.add(subject + " has repeated GlobalIds: " + counts.size() + ", such as "
                    + counts.keySet().iterator().next()
                    + ". Of the objects that share one, the most alike are paired, and the rest count as added or"
                    + " removed.");
        }
    }

    void pairable(int pairs) {
        if (pairs >= MANY) {
            warnings.add(pairs + " removed objects look like added ones with a new GlobalId."
                    + " To pair them, match by content (--match content).");
        }
    }
}
