package org.ifcgraph.spatial.internal.room;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;

/** How warnings and reasons name things. */
public final class Messages {

    private Messages() {}

    public static String named(Ref ref) {
        return Refs.named(ref);
    }

    /** The first few, and how many more there are. */
    public static String listed(Collection<?> things) {
        return Refs.listed(things);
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
}
