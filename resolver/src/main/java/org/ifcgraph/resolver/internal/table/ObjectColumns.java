package org.ifcgraph.resolver.internal.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.Decoder;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;

/** Fills all columns that use the object rules, such as properties and storeys, in one pass over the rows. */
final class ObjectColumns implements Properties.Selection {
    private final CellGrid grid;
    private final boolean si;
    private final Map<BuiltInColumn, CellGrid.Column> aspects = new EnumMap<>(BuiltInColumn.class);
    private final Map<Properties.Key, CellGrid.Column> columns = new HashMap<>();
    private final Set<Properties.Key> named = new HashSet<>();
    private final Set<String> namedSets = new HashSet<>();
    private final Set<String> wholeSets = new HashSet<>();
    private final Set<String> setsMet = new HashSet<>();
    private final Set<Properties.Key> keysMet = new HashSet<>();
    private boolean everything;

    ObjectColumns(CellGrid grid, boolean si) {
        this.grid = grid;
        this.si = si;
    }

    CellGrid.Column want(BuiltInColumn aspect) {
        return aspects.computeIfAbsent(aspect, any -> new CellGrid.Column());
    }

    CellGrid.Column want(Properties.Key key) {
        named.add(key);
        namedSets.add(key.set());
        return column(key);
    }

    void wantSet(String set) {
        wholeSets.add(set);
    }

    void wantEverything() {
        everything = true;
    }

    CellGrid.Column column(Properties.Key key) {
        return columns.computeIfAbsent(key, any -> new CellGrid.Column());
    }

    /** The names of all the rows' sets, once they have been read. */
    Set<String> setsMet() {
        return setsMet;
    }

    /** The keys in those sets that a column asked for, in order. */
    List<Properties.Key> keysMet() {
        return keysMet.stream().sorted().toList();
    }

    boolean isIdle() {
        return aspects.isEmpty() && !wantsProperties();
    }

    private boolean wantsProperties() {
        return everything || !wholeSets.isEmpty() || !named.isEmpty();
    }

    @Override
    public boolean hasSet(String set) {
        setsMet.add(set);
        return everything || wholeSets.contains(set) || namedSets.contains(set);
    }

    @Override
    public boolean has(Properties.Key key) {
        keysMet.add(key);
        return everything || wholeSets.contains(key.set()) || named.contains(key);
    }

    @Override
    public boolean hasComplex(Properties.Key key) {
        return named.contains(key);
    }

    void fill(ObjectRules rules, ShapeMeasures measures, Iterable<Instance> objects) {
        Model model = rules.instances().model();
        Decoder decoder = new Decoder(TypeSystem.of(model.schema()));
        for (Instance object : objects) {
            int row = grid.row(model.name(), object.stepId());
            aspects.forEach((aspect, column) -> grid.set(row, column, aspect.of(object, rules, measures)));
            Map<Properties.Key, Cell.Builder> cells = new HashMap<>();
            for (ObjectProperty member :
                    wantsProperties() ? rules.properties().of(object, this) : List.<ObjectProperty>of()) {
                Cell.Builder cell = cells.computeIfAbsent(
                        new Properties.Key(member.set(), member.name()), any -> new Cell.Builder(si));
                for (Datum datum : PropertyValueConverter.data(member.values())) {
                    cell.add(PropertyValueConverter.of(decoder, member.source(), datum), (Scale)
                            datum.unit().orElse(null));
                }
            }
            cells.forEach((key, cell) -> grid.set(row, column(key), cell.build()));
        }
    }
}
