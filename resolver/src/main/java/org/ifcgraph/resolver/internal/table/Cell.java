package org.ifcgraph.resolver.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;
import org.jspecify.annotations.Nullable;

/**
 * The values of one column in one row.
 *
 * @param unit the unit's symbol, or empty
 * @param foreign whether a value's unit cannot be converted to SI
 */
record Cell(List<Value> values, String unit, boolean foreign) {
    static final Cell EMPTY = new Cell(List.of(), "", false);

    static Cell of(List<Value> values) {
        return new Cell(List.copyOf(values), "", false);
    }

    /** Collects a cell's values one at a time. */
    static final class Builder {
        private final boolean si;
        private final List<Value> values = new ArrayList<>(1);
        private final List<String> units = new ArrayList<>(1);
        private boolean foreign;

        Builder(boolean si) {
            this.si = si;
        }

        void add(Value value, @Nullable Scale unit) {
            boolean converts = si && unit != null && unit.convertible();
            values.add(converts && unit != null ? PropertyValueConverter.convert(value, unit, unit.inSi()) : value);
            if (unit != null) {
                units.add(converts ? unit.siSymbol() : unit.symbol());
                foreign |= !unit.convertible();
            }
        }

        Cell build() {
            boolean same = units.stream().allMatch(unit -> unit.equals(units.get(0)));
            return new Cell(
                    List.copyOf(values),
                    units.isEmpty() ? "" : same ? units.get(0) : String.join("; ", units),
                    foreign);
        }
    }
}
