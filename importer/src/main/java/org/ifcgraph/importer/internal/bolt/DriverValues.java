package org.ifcgraph.importer.internal.bolt;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.ifcgraph.cypher.shared.statement.ByteList;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/** Properties on their way from and to the driver. Here a 3D Cartesian point is a {@link Shortcuts.Point}. */
final class DriverValues {
    private static final int CARTESIAN_3D = 9157;

    private DriverValues() {}

    /** A map in a row. */
    static Map<String, Object> read(@Nullable Object properties) {
        Map<String, Object> plain = new HashMap<>();
        ((Map<?, ?>) requireNonNull(properties))
                .forEach((key, value) -> plain.put(
                        String.valueOf(key),
                        value instanceof Point at && at.srid() == CARTESIAN_3D
                                ? new Shortcuts.Point(at.x(), at.y(), at.z())
                                : value instanceof ByteList list ? list.bytes() : value));
        return plain;
    }

    /** A map for a parameter. */
    static Map<String, @Nullable Object> sent(Map<String, ? extends @Nullable Object> properties) {
        Map<String, @Nullable Object> values = new HashMap<>(properties);
        values.replaceAll((key, value) ->
                value instanceof Shortcuts.Point at ? Values.point(CARTESIAN_3D, at.x(), at.y(), at.z()) : value);
        return values;
    }
}
