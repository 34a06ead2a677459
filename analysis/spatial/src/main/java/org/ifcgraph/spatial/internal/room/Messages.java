package org.ifcgraph.spatial.internal.room;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.objects.Ref;

/** How warnings and reasons name things. */
public final class Messages {
    private static final int LISTED = 12;

    private Messages() {}

    public static String named(Ref ref) {
        return ref.name()
                        .filter(name -> !name.isBlank())
                        .map(name -> "'" + name + "'")
                        .orElse(ref.ifcType()) + " (#" + ref.stepId() + ")";
    }

    /** The first few, and how many more there are. */
    public static String listed(Collection<?> things) {
        return things.stream()
                        .limit(LISTED)
                        .map(thing -> thing instanceof Ref ref ? named(ref) : thing.toString())
                        .collect(Collectors.joining(", "))
                + (things.size() > LISTED ? " and " + (things.size() - LISTED) + " more" : "");
    }

    /** Adds a line about some things, if there are any. */
    public static void warn(List<String> warnings, String what, Collection<?> things) {
        if (!things.isEmpty()) {
            warnings.add(what + ": " + listed(things) + ".");
        }
    }

    public static String metres(double value) {
        return String.format(Locale.ROOT, "%.2f m", value);
    }

    public static String box(Bounds box) {
        return String.format(
                Locale.ROOT,
                "(%.1f, %.1f, %.1f) to (%.1f, %.1f, %.1f)",
                box.minX,
                box.minY,
                box.minZ,
                box.maxX,
                box.maxY,
                box.maxZ);
    }
}
