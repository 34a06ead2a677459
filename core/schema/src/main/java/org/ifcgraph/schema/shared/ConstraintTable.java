package org.ifcgraph.schema.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The text form of {@link Constraints}. Each line is one of these:
 *
 * <pre>
 * limits IfcPolyLoop.Polygon 3:?:unique
 * limits IfcGloballyUniqueId width:22:fixed
 * unique IfcApplication UR2 ApplicationFullName Version
 * </pre>
 */
final class ConstraintTable {
    private ConstraintTable() {}

    static String write(Constraints constraints) {
        StringBuilder out = new StringBuilder();
        new TreeMap<>(constraints.limits()).forEach((name, limits) -> {
            out.append("limits ").append(name);
            for (Constraints.Bounds bounds : limits.collections()) {
                out.append(' ').append(bounds.low()).append(':');
                out.append(bounds.high() == Constraints.UNLIMITED ? "?" : String.valueOf(bounds.high()));
                out.append(bounds.unique() ? ":unique" : "").append(bounds.optional() ? ":optional" : "");
            }
            if (limits.width() != Constraints.UNLIMITED) {
                out.append(" width:").append(limits.width()).append(limits.fixed() ? ":fixed" : "");
            }
            out.append('\n');
        });
        for (Constraints.Unique rule : constraints.uniques()) {
            out.append(String.join(" ", "unique", rule.entity(), rule.label(), String.join(" ", rule.attributes())));
            out.append('\n');
        }
        return out.toString();
    }

    static Constraints read(String table) {
        Map<String, Constraints.Limits> limits = new HashMap<>();
        List<Constraints.Unique> uniques = new ArrayList<>();
        for (String line : table.lines().toList()) {
            List<String> words = List.of(line.split(" "));
            if (words.get(0).equals("unique")) {
                uniques.add(new Constraints.Unique(words.get(1), words.get(2), words.subList(3, words.size())));
            } else {
                limits.put(words.get(1), limits(words.subList(2, words.size())));
            }
        }
        return new Constraints(limits, uniques);
    }

    private static Constraints.Limits limits(List<String> words) {
        List<Constraints.Bounds> collections = new ArrayList<>();
        for (String word : words) {
            List<String> parts = List.of(word.split(":"));
            int high = parts.get(1).equals("?") ? Constraints.UNLIMITED : Integer.parseInt(parts.get(1));
            if (parts.get(0).equals("width")) {
                return new Constraints.Limits(collections, high, parts.contains("fixed"));
            }
            collections.add(new Constraints.Bounds(
                    Integer.parseInt(parts.get(0)), high, parts.contains("unique"), parts.contains("optional")));
        }
        return new Constraints.Limits(collections, Constraints.UNLIMITED, false);
    }
}
