package org.ifcgraph.diff.internal.content;

import java.text.Normalizer;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** A value with nothing in it that depends on how a file was written: no STEP id that counts, and measures in SI. */
public sealed interface Term {
    /** A String, a Boolean, or a Long that is too large to compare as a real. */
    record Token(Object value) implements Term {}

    record Real(double value, Measure measure) implements Term {}

    /**
     * A list of numbers.
     *
     * @param width the length of each inner list, or 0 if it is flat
     */
    @SuppressWarnings("ArrayRecordComponent") // A mesh has millions, and terms are never compared with equals.
    record Reals(double[] values, long width, Measure measure) implements Term {}

    /**
     * Faces, whatever the numbers of their points, their own order, and the corner at which each loop starts.
     *
     * @param source what has the points, for a message
     * @param points of width 3
     * @param faces the outer loop of each, then its holes, as places among the points from 0
     */
    record Faces(String source, Reals points, List<int[][]> faces) implements Term {}

    /**
     * A parameter along a composite curve. The standard counts an arc in the file's angle unit, and some exporters count
     * each segment as 1, so two are the same if they agree in either reading.
     */
    record Parameter(double written, double converted) implements Term {}

    record Items(List<Term> members, boolean ordered) implements Term {}

    /** Named values, in any order. The entity is empty where it does not count. */
    record Node(String entity, List<Field> fields) implements Term {
        public @Nullable Term get(String name) {
            for (Field field : fields) {
                if (field.name().equals(name)) {
                    return field.value();
                }
            }
            return null;
        }
    }

    record Field(String name, Term value) {}

    /** Another object, which counts by who it is and not by what it has. */
    record Link(Ref target) implements Term {
        public String identity() {
            return target.globalId()
                    .filter(id -> !id.isBlank())
                    .orElseGet(() -> target.ifcType() + " " + target.name().orElse(""));
        }
    }

    /** An instance that stands for its content, which is read when it is needed. */
    record Part(Instance instance, Content content) implements Term {}

    /** This term, or the content that it stands for. */
    default Term opened() {
        return this instanceof Part part ? part.content().read(part.instance()) : this;
    }

    static Term text(String text) {
        return new Token(normal(text));
    }

    /** An accent is the same text whether it is a character of its own or not. */
    static String normal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
