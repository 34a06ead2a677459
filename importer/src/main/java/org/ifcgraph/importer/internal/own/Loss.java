package org.ifcgraph.importer.internal.own;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.RowValues;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** A user's labels and values on one node that a replace could not keep. */
public record Loss(
        long stepId,
        String ifcType,
        Optional<String> globalId,
        List<String> labels,
        Map<String, Object> properties,
        String reason)
        implements ReplaceReport.Lost {
    private static final RowValues VALUES = new RowValues() {
        @Override
        protected Object other(Object value) {
            return value instanceof Shortcuts.Point at
                    ? "point({x: " + at.x() + ", y: " + at.y() + ", z: " + at.z() + "})"
                    : value.toString();
        }
    };

    public static Loss of(UserMarks.Mark mark, String reason) {
        Map<String, Object> values = new TreeMap<>();
        mark.properties().forEach((key, value) -> values.put(key, requireNonNull(VALUES.plain(value))));
        EndNode node = mark.node();
        return new Loss(
                node.stepId(),
                node.isInstance() ? node.ifcType() : Names.CATALOG,
                Optional.ofNullable(node.globalId()).map(String::valueOf),
                mark.labels(),
                Collections.unmodifiableMap(values),
                reason);
    }

    @Override
    public String toString() {
        return ifcType + " #" + stepId
                + globalId.map(id -> " " + Warnings.excerpt(id)).orElse("") + ": "
                + Stream.concat(
                                labels.stream().map(label -> ":" + Warnings.excerpt(label)),
                                properties.entrySet().stream()
                                        .map(each -> Warnings.excerpt(each.getKey()) + " = "
                                                + Warnings.excerpt(String.valueOf(each.getValue()))))
                        .collect(Collectors.joining(", "))
                + " (" + reason + ")";
    }
}
