package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Value;

/** Reads the IfcReference chains that a model holds. */
public final class StoredChains {
    private StoredChains() {}

    public static IfcReference read(CachedInstance first) {
        Map<Long, CachedInstance> chain = new LinkedHashMap<>();
        for (CachedInstance link = first;
                link != null;
                link = link.one("InnerReference").orElse(null)) {
            if (!link.isA("IfcReference")) {
                throw invalid(first, link + " is not an IfcReference");
            }
            if (chain.put(link.stepId(), link) != null) {
                throw invalid(first, "it is cyclic and comes back to #" + link.stepId());
            }
            if (chain.size() > IfcReference.MAX_LINKS) {
                throw invalid(first, "it is longer than " + IfcReference.MAX_LINKS + " links");
            }
        }
        List<CachedInstance> links = new ArrayList<>(chain.values());
        Collections.reverse(links);
        IfcReference inner = null;
        for (CachedInstance link : links) {
            try {
                inner = IfcReference.of(
                        link.text("TypeIdentifier").map(String::strip).orElse(null),
                        link.text("AttributeIdentifier").map(String::strip).orElse(null),
                        link.text("InstanceName").orElse(null),
                        link.values("ListPositions").stream()
                                .map(StoredChains::position)
                                .toList(),
                        inner);
            } catch (IfcGraphException e) {
                throw new IfcGraphException(
                        "The chain at #" + first.stepId() + " is invalid at #" + link.stepId() + ". " + e.getMessage(),
                        e);
            }
        }
        return requireNonNull(inner);
    }

    private static int position(Value value) {
        if (value instanceof Value.Whole whole) {
            return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole.value()));
        }
        throw new IfcGraphException("A list position is an integer, not " + value.text() + ".");
    }

    private static IfcGraphException invalid(CachedInstance first, String cause) {
        return new IfcGraphException(
                "The chain at #" + first.stepId() + " is invalid: " + cause + ". Correct it in the model.");
    }

    public static List<Schedule.Column> columns(CachedInstance table) {
        List<Schedule.Column> columns = new ArrayList<>();
        for (CachedInstance column : table.all("Columns")) {
            column.one("ReferencePath")
                    .map(StoredChains::read)
                    .ifPresent(path -> columns.add(Schedule.Column.of(
                            column.text("Name")
                                    .or(() -> column.text("Identifier"))
                                    .orElseGet(path::toString),
                            path)));
        }
        if (columns.isEmpty()) {
            throw new IfcGraphException(table + " has no column with a ReferencePath. Name the columns yourself.");
        }
        return columns;
    }
}
