package org.ifcgraph.ids.internal.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ifcgraph.objects.shared.rule.Properties;

/** The properties that any facet asks for. No other is read. */
final class WantedProperties {
    private record Wish(Filter set, Filter name) {}

    private final Set<Wish> wishes = new LinkedHashSet<>();
    private final Map<String, Boolean> sets = new HashMap<>();
    private final Map<Properties.Key, Boolean> keys = new HashMap<>();

    /** All are added before the first object is read. */
    void add(Filter set, Filter name) {
        wishes.add(new Wish(set, name));
    }

    /** A selection that also tells of each wanted set that it is asked about, since a set may lack the property. */
    Properties.Selection noting(Consumer<String> met) {
        return new Properties.Selection() {
            @Override
            public boolean hasSet(String set) {
                boolean wanted = sets.computeIfAbsent(
                        set, any -> wishes.stream().anyMatch(wish -> wish.set().accepts(set)));
                if (wanted) {
                    met.accept(set);
                }
                return wanted;
            }

            @Override
            public boolean has(Properties.Key key) {
                return keys.computeIfAbsent(
                        key,
                        any -> wishes.stream()
                                .anyMatch(wish -> wish.set().accepts(key.set())
                                        && wish.name().accepts(key.name())));
            }
        };
    }
}
