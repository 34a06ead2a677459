package org.ifcgraph.diff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.internal.compare.Comparison;
import org.ifcgraph.diff.internal.report.ChangeFindings;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.ReportFormat;
import org.ifcgraph.report.shared.WholeFile;

/** What changed between two revisions. Immutable, and needs no database. */
public final class Differences {
    private final Model before;
    private final Model after;
    private final List<Change> changes;
    private final long unchanged;
    private final List<String> warnings;
    private final List<StoreyMove> moves;
    private final Set<Long> carried;
    private final Optional<Report> drawnReport;

    /**
     * The changes among the objects of one entity.
     *
     * @param ifcType the entity
     * @param added how many were added
     * @param removed how many were removed
     * @param changed how many changed
     */
    public record Count(String ifcType, long added, long removed, long changed) {}

    Differences(ModelSource before, ModelSource after, Comparison.Result result, boolean drawn) {
        this.before = before.model();
        this.after = after.model();
        this.changes = List.copyOf(result.changes());
        this.unchanged = result.unchanged();
        this.warnings = List.copyOf(result.warnings());
        this.moves = List.copyOf(result.moves());
        this.carried = Set.copyOf(result.carried());
        this.drawnReport = drawn
                ? Optional.of(
                        ChangeFindings.report(this).drawRevisions(before, after).build())
                : Optional.empty();
    }

    /** The old revision. */
    public Model before() {
        return before;
    }

    /** The new revision. */
    public Model after() {
        return after;
    }

    /** The objects and types that differ, by kind, entity and name. Empty if the revisions are the same. */
    public List<Change> changes() {
        return changes;
    }

    /** The storeys that moved and took objects with them. */
    public List<StoreyMove> storeyMoves() {
        return moves;
    }

    /** The changes, less what {@link #storeyMoves()} says once: the placements of the objects that only went along. */
    public List<Change> summary() {
        List<Change> own = new ArrayList<>();
        for (Change change : changes) {
            if (change.kind() != Change.Kind.CHANGED
                    || !carried.contains(change.object().stepId())) {
                own.add(change);
                continue;
            }
            List<Detail> rest = change.details().stream()
                    .filter(detail -> detail.aspect() != Aspect.PLACEMENT)
                    .toList();
            if (!rest.isEmpty()) {
                own.add(new Change(change.before(), change.after(), change.storey(), rest));
            }
        }
        return List.copyOf(own);
    }

    /** How many objects and types are in both revisions and did not change. */
    public long unchanged() {
        return unchanged;
    }

    /** How many changes there are of a kind. */
    public long count(Change.Kind kind) {
        return count(changes, kind);
    }

    private static long count(List<Change> among, Change.Kind kind) {
        return among.stream().filter(change -> change.kind() == kind).count();
    }

    /** The entities that have changes, by name. */
    public List<Count> counts() {
        return changes.stream()
                .collect(Collectors.groupingBy(change -> change.object().ifcType(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entity -> new Count(
                        entity.getKey(),
                        count(entity.getValue(), Change.Kind.ADDED),
                        count(entity.getValue(), Change.Kind.REMOVED),
                        count(entity.getValue(), Change.Kind.CHANGED)))
                .toList();
    }

    /** What was not compared, and where objects could not simply be paired by GlobalId. */
    public List<String> warnings() {
        return warnings;
    }

    /** The changes as a report in any format. It has plans and snapshots if {@link IfcDiff#withPlans} asked for them. */
    public Report report() {
        return drawnReport.orElseGet(() -> ChangeFindings.report(this).build());
    }

    /** Writes the {@link #report()} as a page, whatever the file's name. An existing file is replaced only by a complete one. */
    public void writeHtml(Path file) throws IOException {
        WholeFile.write(file, out -> report().write(ReportFormat.HTML, out));
    }
}
