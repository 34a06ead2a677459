package org.ifcgraph.geometry.internal.read;

import java.util.List;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Reads what a shape needs of an instance, and refuses what is missing, of the wrong kind or no number. */
public final class Attributes {
    private Attributes() {}

    public static @Nullable Instance optional(Instance owner, String attribute) {
        Instance target = owner.target(attribute);
        if (target == null) {
            requireWhole(owner, attribute);
        }
        return target;
    }

    public static Instance required(Instance owner, String attribute) {
        Instance target = optional(owner, attribute);
        if (target == null) {
            throw missing(owner, attribute);
        }
        return target;
    }

    /** All members of a list, which may be empty. */
    public static List<Instance> all(Instance owner, String attribute) {
        requireWhole(owner, attribute);
        return owner.targets(attribute);
    }

    private static void requireWhole(Instance owner, String attribute) {
        if (owner.dangles(attribute)) {
            throw new GeometryException(owner, "its " + attribute + " refers to an instance that the file lacks");
        }
    }

    static GeometryException missing(Instance owner, String attribute) {
        return new GeometryException(owner, "it has no usable " + attribute);
    }

    static GeometryException unknown(Instance instance, String role) {
        return new GeometryException(instance, "this is no kind of " + role + " that can be made");
    }

    static boolean has(Instance owner, String attribute) {
        return owner.get(attribute) != null;
    }

    static double number(Instance owner, String attribute) {
        if (!has(owner, attribute)) {
            throw missing(owner, attribute);
        }
        return number(owner, attribute, 0);
    }

    static double number(Instance owner, String attribute, double otherwise) {
        Object value = owner.get(attribute);
        return value == null ? otherwise : finite(owner, attribute, value);
    }

    private static double finite(Instance owner, String attribute, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new GeometryException(owner, "its " + attribute + " has a value that is no finite number");
    }

    /** Empty if the attribute is not set. A nested list comes flat. */
    static double[] numbers(Instance owner, String attribute) {
        if (!(owner.get(attribute) instanceof List<?> values)) {
            return new double[0];
        }
        double[] numbers = new double[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = finite(owner, attribute, values.get(i));
        }
        return numbers;
    }

    /** Indexes from 1 up to a count, as indexes from 0. */
    static int[] indexes(Instance owner, String attribute, int count) {
        if (!(owner.get(attribute) instanceof List<?> values)) {
            throw missing(owner, attribute);
        }
        int[] indexes = new int[values.size()];
        for (int i = 0; i < indexes.length; i++) {
            double index = finite(owner, attribute, values.get(i));
            if (index < 1 || index > count) {
                throw new GeometryException(
                        owner, "its " + attribute + " has the index " + values.get(i) + ", outside 1 to " + count);
            }
            indexes[i] = (int) index - 1;
        }
        return indexes;
    }

    /** Where each member of a nested list starts in its flat form, and then where the last one ends. */
    static int[] offsets(Instance owner, String attribute, int length) {
        AttributeKeys keys = AttributeKeys.of(attribute);
        if (owner.get(keys.width()) instanceof Long width && width > 0) {
            int[] offsets = new int[(int) (length / width) + 1];
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = (int) (i * width);
            }
            return offsets;
        }
        double[] stored = numbers(owner, keys.offsets());
        int[] offsets = new int[stored.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (int) Math.max(i == 0 ? 0 : offsets[i - 1], Math.min(length, stored[i]));
        }
        return offsets.length == 0 ? new int[] {0, length} : offsets;
    }

    /** A flag that counts as true unless the file says false. */
    static boolean holds(Instance owner, String attribute) {
        return !(owner.get(attribute) instanceof Boolean flag) || flag;
    }

    /** Two or three numbers, as they are. */
    static Vec vector(Instance owner, String attribute, double factor) {
        if (!(owner.get(attribute) instanceof List<?> values) || values.size() < 2) {
            throw missing(owner, attribute);
        }
        return new Vec(
                factor * finite(owner, attribute, values.get(0)),
                factor * finite(owner, attribute, values.get(1)),
                values.size() > 2 ? factor * finite(owner, attribute, values.get(2)) : 0);
    }

    /** As a unit vector. */
    static Vec direction(Instance direction) {
        Vec unit = vector(direction, "DirectionRatios", 1).unit();
        if (unit.equals(Vec.ZERO) || !(unit.length() > 0.5)) {
            throw new GeometryException(direction, "it is a direction of no length");
        }
        return unit;
    }

    static @Nullable Vec direction(Instance owner, String attribute) {
        Instance direction = optional(owner, attribute);
        return direction == null ? null : direction(direction);
    }
}
