package org.ifcgraph.clash;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.clash.internal.ClashFindings;
import org.ifcgraph.clash.internal.ClashRecord;
import org.ifcgraph.clash.internal.ClashSearch;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.findings.Report;
import org.ifcgraph.objects.shared.rule.Refs;

/** The result of a clash test. Immutable. */
public final class Clashes {
    /**
     * Something that could not be checked.
     *
     * @param elements an element whose shape cannot be made, or a pair that is too complex
     * @param reason why, as a clause in lower case
     */
    public record NotChecked(List<Clash.Side> elements, String reason) {
        @Override
        public String toString() {
            return elements.stream()
                            .map(side -> Refs.named(side.element()) + " of '" + side.model() + "'")
                            .collect(Collectors.joining(" with "))
                    + ": " + reason;
        }
    }

    private final ClashSearch.Outcome outcome;
    private final List<Clash> clashes;
    private final List<String> warnings;

    Clashes(ClashSearch.Outcome outcome, List<Clash> clashes, List<String> warnings) {
        this.outcome = outcome;
        this.clashes = List.copyOf(clashes);
        this.warnings = List.copyOf(warnings);
    }

    /** The clashes, by group. The group with the deepest clash comes first. */
    public List<Clash> clashes() {
        return clashes;
    }

    /** The elements and pairs about which this result says nothing. */
    public List<NotChecked> notChecked() {
        return outcome.notChecked();
    }

    /** What may make the result misleading, such as models that lie far apart. */
    public List<String> warnings() {
        return warnings;
    }

    /** The number of elements that were compared. */
    public long elements() {
        return outcome.elements().size();
    }

    /** One sentence with the numbers of clashes, groups and compared elements. */
    public String summary() {
        long groups = clashes.stream().mapToInt(Clash::group).distinct().count();
        long approved = clashes.stream().filter(clash -> !clash.isOpen()).count();
        String found = clashes.isEmpty()
                ? "No clashes"
                : clashes.size()
                        + (clashes.size() == 1 ? " clash in " : " clashes in ")
                        + groups
                        + (groups == 1 ? " group" : " groups");
        return found + " among " + elements() + " elements." + (approved == 0 ? "" : " Approved: " + approved + ".");
    }

    /**
     * Stores the clashes as {@code IfcClash} nodes under a name, and updates those of earlier runs with that name.
     *
     * @return this result with each clash's status, and a warning about recorded clashes that could not be checked again
     */
    public Clashes recordedIn(Graph graph, String name) {
        ClashRecord.Update update = ClashRecord.update(graph, name, outcome);
        return new Clashes(
                outcome,
                update.clashes(),
                Stream.concat(warnings.stream(), update.notes().stream()).toList());
    }

    /**
     * A report with a topic for each group.
     *
     * @param pictures whether to read the shapes again for plans and snapshots. The models must then still be open
     */
    public Report report(boolean pictures) {
        return ClashFindings.report(this, outcome.models(), pictures);
    }
}
