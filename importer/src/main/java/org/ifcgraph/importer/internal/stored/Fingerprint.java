package org.ifcgraph.importer.internal.stored;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * A node's fingerprint is the sum of one hash for each of its labels, properties and outgoing relationships, so its parts can
 * be added in any order. A value hashes alike as it is mapped and as either of Neo4j's APIs gives it back.
 */
public final class Fingerprint {
    private Fingerprint() {}

    /** Stands for a label, a key or a type in the other methods. */
    public static long name(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = (Long.rotateLeft(hash, 29) ^ text.charAt(i)) * 0x9e3779b97f4a7c15L;
        }
        return mix(hash, 's');
    }

    public static long label(long name) {
        return mix(name, 'L');
    }

    public static long labels(List<String> labels) {
        return labels.stream().mapToLong(label -> label(name(label))).sum();
    }

    /** The keys by which a node is found are no part of its fingerprint. */
    public static boolean covers(String key) {
        return !key.equals(Names.MODEL) && !key.equals(Names.LOAD_ID) && !key.equals(Names.STEP_ID);
    }

    public static long property(long key, @Nullable Object value) {
        return mix(key, value(value));
    }

    /** Those of a node or a relationship. */
    public static long properties(Map<String, ? extends @Nullable Object> properties) {
        long sum = 0;
        for (Map.Entry<String, ? extends @Nullable Object> property : properties.entrySet()) {
            sum += covers(property.getKey()) ? property(name(property.getKey()), property.getValue()) : 0;
        }
        return sum;
    }

    /** A relationship, with its end's STEP id, or -1 if that is no instance of the same load. */
    public static long edge(long type, long end, long properties) {
        return mix(mix(type, end), properties);
    }

    public static long edge(String type, long end, Map<String, ?> properties) {
        return edge(name(type), end, properties(properties));
    }

    public static boolean same(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && value(one) == value(other);
    }

    private static long value(@Nullable Object value) {
        if (value instanceof String text) {
            return name(text);
        }
        if (value instanceof Double || value instanceof Float) {
            return real(((Number) value).doubleValue());
        }
        if (value instanceof Number number) {
            return mix(number.longValue(), 'l');
        }
        if (value instanceof Boolean truth) {
            return mix(truth ? 1 : 0, 'b');
        }
        if (value instanceof Shortcuts.Point at) {
            return mix(mix(mix('p', real(at.x())), real(at.y())), real(at.z()));
        }
        long hash = 'a';
        if (value instanceof double[] reals) {
            for (double real : reals) {
                hash = mix(hash, real(real));
            }
        } else if (value instanceof long[] integers) {
            for (long integer : integers) {
                hash = mix(hash, mix(integer, 'l'));
            }
        } else if (value instanceof List<?> members) {
            for (Object member : members) {
                hash = mix(hash, value(member));
            }
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                hash = mix(hash, value(Array.get(value, i)));
            }
        } else {
            hash = mix(name(String.valueOf(value)), '?');
        }
        return hash;
    }

    private static long real(double value) {
        return mix(Double.doubleToLongBits(value), 'd');
    }

    static long mix(long hash, long more) {
        long mixed = (hash ^ (hash >>> 31)) * 0xbf58476d1ce4e5b9L + more;
        mixed = (mixed ^ (mixed >>> 29)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 32);
    }
}
