package org.ifcgraph.diff.internal.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Change;
import org.ifcgraph.drawing.shared.Backdrop;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportPlans;
import org.ifcgraph.objects.Ref;

/** The new revision's plans with the changes on them. What was removed is drawn from the old one. */
public record ChangePlans(Backdrop backdrop, List<ReportPlans.Marks> marks) {

    /** Empty if nothing changed, or the new revision has no shapes. */
    public static Optional<ChangePlans> of(ModelSource before, ModelSource after, List<Change> changes) {
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        Backdrop recent = Backdrop.of(
                after,
                changes.stream()
                        .flatMap(change -> change.after().stream())
                        .map(Ref::stepId)
                        .toList());
        if (recent.isEmpty()) {
            return Optional.empty();
        }
        Map<Mark, List<Long>> marked = new EnumMap<>(Mark.class);
        changes.forEach(change -> marks(change)
                .forEach(mark -> marked.computeIfAbsent(mark, any -> new ArrayList<>())
                        .add(change.object().stepId())));
        return Optional.of(new ChangePlans(
                recent,
                marked.entrySet().stream()
                        .map(each -> new ReportPlans.Marks(
                                each.getKey(),
                                each.getKey() == Mark.REMOVED ? Backdrop.only(before, each.getValue()) : recent,
                                each.getValue()))
                        .toList()));
    }

    /** What moved and also changed in another way has both marks. A new GlobalId alone, which all may have, gets none. */
    private static List<Mark> marks(Change change) {
        return switch (change.kind()) {
            case ADDED -> List.of(Mark.ADDED);
            case REMOVED -> List.of(Mark.REMOVED);
            case CHANGED ->
                change.details().stream()
                        .filter(detail -> detail.aspect() != Aspect.ATTRIBUTE
                                || !detail.name().equals("GlobalId"))
                        .map(detail -> detail.aspect() == Aspect.PLACEMENT ? Mark.MOVED : Mark.CHANGED)
                        .distinct()
                        .toList();
        };
    }
}
