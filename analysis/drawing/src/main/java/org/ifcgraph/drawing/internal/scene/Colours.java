package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.report.shared.Numbers;

/** A colour for each value of a key, or for each range of them if they are many numbers. */
public final class Colours {
    /** Paul Tol's schemes for colour-blind readers, less what is near the colour of a highlight. */
    private static final int[] KINDS = {
        0x77AADD, 0xEEDD88, 0x44BB99, 0xFFAABB, 0x99DDFF, 0xAAAA00, 0xAA4499, 0xBBCC33, 0x117733, 0x332288, 0x882255
    };

    /** Steps of viridis, which also run from light to dark. */
    private static final int[] STEPS = {0xFDE725, 0x7AD151, 0x22A884, 0x2A788E, 0x414487};

    private static final int OTHER = 0xBBBBBB;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    public static final Colours NONE = new Colours("", Map.of(), List.of());

    /** A line of the legend. */
    public record Entry(String label, int colour) {}

    private final String heading;
    private final Map<Item, String> values;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /**
     * Gives each value its colour.
     *
     * @param shown the products among which the colours are shared out
     */
    public Colours(String heading, Map<Item, String> values, List<Product> shown) {
        this.heading = heading;
        this.values = values;
        Map<String, Long> counts = shown.stream()
                .flatMap(product -> value(product).stream())
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
        List<String> distinct = new ArrayList<>(counts.keySet());
        boolean numbers = distinct.stream().allMatch(NUMBER.asMatchPredicate());
        if (numbers) {
            distinct.sort(Comparator.comparingDouble(Double::parseDouble));
        }
        if (numbers && distinct.size() > KINDS.length) {
            for (int step = 0; step < STEPS.length; step++) {
                List<String> some = distinct.subList(
                        step * distinct.size() / STEPS.length, (step + 1) * distinct.size() / STEPS.length);
                Entry range =
                        new Entry(rounded(some.get(0)) + " to " + rounded(some.get(some.size() - 1)), STEPS[step]);
                some.forEach(value -> entries.put(value, range));
            }
            return;
        }
        Set<String> commonest = distinct.stream()
                .sorted(Comparator.comparing(value -> -counts.getOrDefault(value, 0L)))
                .limit(KINDS.length)
                .collect(Collectors.toSet());
        distinct.stream()
                .filter(commonest::contains)
                .forEach(value ->
                        entries.put(value, new Entry(numbers ? rounded(value) : value, KINDS[entries.size()])));
        int rest = distinct.size() - commonest.size();
        distinct.forEach(
                value -> entries.putIfAbsent(value, new Entry(rest == 1 ? value : rest + " other values", OTHER)));
    }

    private static String rounded(String number) {
        return number.matches("-?\\d+") ? number : Numbers.rounded(Double.parseDouble(number));
    }

    /** Its own, or else that of its whole. */
    public Optional<String> value(Product product) {
        return values.isEmpty()
                ? Optional.empty()
                : product.lineage()
                        .flatMap(item -> Stream.ofNullable(values.get(item)))
                        .findFirst();
    }

    public Optional<Entry> of(Product product) {
        return value(product).map(entries::get);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public String heading() {
        return heading;
    }

    /** The entries that some of these products have, in order. */
    public List<Entry> legend(List<Product> products) {
        Set<Entry> used =
                products.stream().flatMap(product -> of(product).stream()).collect(Collectors.toSet());
        return entries.values().stream().distinct().filter(used::contains).toList();
    }
}
