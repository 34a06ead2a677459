package org.ifcgraph.spatial.internal.room;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.ifcgraph.objects.shared.rule.Refs;

/** The wording that warnings and reasons share. */
public final class Messages {

    private Messages() {}

    /** Adds a line about some things, if there are any. */
    public static void warn(List<String> warnings, String what, Collection<?> things) {
        if (!things.isEmpty()) {
            warnings.add(what + ": " + Refs.listed(things) + ".");
        }
    }

    public static String metres(double value) {
        return String.format(Locale.ROOT, "%.2f m", value);
    }
}
