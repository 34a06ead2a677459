package org.ifcgraph.importer.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cypher.shared.value.StepValue;

/**
 * Counts how a file uses each entity, so that its edition can be told with no further pass: how many attributes the
 * instances have, and which forms of value each attribute has. A form is a single value's kind or literal, with the lists
 * and the type around it, packed into a long.
 */
final class EntityUsage {
    /** The kinds of single value, as places in {@link #SAMPLES}. Literals are numbered after them. */
    static final int REFERENCE = 0;

    static final int TEXT = 1;
    static final int INTEGER = 2;
    static final int REAL = 3;
    static final int BINARY = 4;
    static final int DERIVED = 5;

    private static final List<StepValue> SAMPLES = List.of(
            new StepValue.Reference(1),
            new StepValue.Text(""),
            new StepValue.Int(1),
            new StepValue.Real(0.5),
            new StepValue.Binary("0"),
            StepValue.Absent.DERIVED);

    /** No entity has this many attributes, so longer records count as one kind. */
    private static final int MANY_ATTRIBUTES = 127;

    private static final int DEEPEST = 7;
    private static final int LONGEST_WORD = 128;
    private static final int MOST_FORMS = 100_000;
    private static final int WORD_MASK = (1 << 14) - 1;
    private static final int DEPTH = 14;
    private static final int TYPE = 17;
    private static final int TYPE_DEPTH = 31;
    private static final int ATTRIBUTE = 34;
    private static final int ENTITY = 41;
    private static final long USED = 1L << 62;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final List<int[]> attributeCounts = new ArrayList<>();
    private final Keywords words = new Keywords();

    /** The current instance's forms. A long list repeats a few, so its start will do. */
    private final long[] pending = new long[128];

    private int pendingCount;
    private long last;
    private long context;
    private long[] forms = new long[1024];
    private int[] counts = new int[1024];
    private int formCount;

    void startInstance() {
        pendingCount = 0;
        last = 0;
    }

    void attribute(int index) {
        context = USED | ((long) Math.min(index, MANY_ATTRIBUTES) << ATTRIBUTE);
    }

    /** Enters a typed value, and gives what {@link #leaveType} takes. */
    long enterType(int depth, byte[] text, int from, int to) {
        long outside = context;
        if (((context >>> TYPE) & WORD_MASK) == 0 && depth < DEEPEST) {
            context |= ((word(text, from, to) + 1L) << TYPE) | ((long) depth << TYPE_DEPTH);
        }
        return outside;
    }

    void leaveType(long outside) {
        context = outside;
    }

    void literal(int depth, byte[] text, int from, int to) {
        int word = word(text, from, to);
        if (word >= 0) {
            leaf(depth, SAMPLES.size() + word);
        }
    }

    /** -1 for what no schema has. */
    private int word(byte[] text, int from, int to) {
        return to - from > LONGEST_WORD || words.names().size() >= ReaderLimits.NAMES ? -1 : words.code(text, from, to);
    }

    void leaf(int depth, int leaf) {
        long form = context | ((long) Math.min(depth, DEEPEST) << DEPTH) | leaf;
        if (form != last && pendingCount < pending.length) {
            pending[pendingCount++] = form;
            last = form;
        }
    }

    void endInstance(int entity, int attributes) {
        while (entity >= attributeCounts.size()) {
            attributeCounts.add(new int[MANY_ATTRIBUTES + 1]);
        }
        attributeCounts.get(entity)[Math.min(attributes, MANY_ATTRIBUTES)]++;
        for (int i = 0; i < pendingCount; i++) {
            long form = pending[i] | ((long) entity << ENTITY);
            int slot = slot(form);
            if (forms[slot] != 0) {
                counts[slot]++;
            } else if (formCount < MOST_FORMS) {
                add(slot, form);
            }
        }
    }

    private int slot(long form) {
        int slot = (int) ((form * SPREAD) >>> 40) & (forms.length - 1);
        while (forms[slot] != 0 && forms[slot] != form) {
            slot = (slot + 1) & (forms.length - 1);
        }
        return slot;
    }

    private void add(int free, long form) {
        forms[free] = form;
        counts[free] = 1;
        if (++formCount * 2 > forms.length) {
            long[] oldForms = forms;
            int[] oldCounts = counts;
            forms = new long[oldForms.length * 4];
            counts = new int[forms.length];
            for (int i = 0; i < oldForms.length; i++) {
                if (oldForms[i] != 0) {
                    int slot = slot(oldForms[i]);
                    forms[slot] = oldForms[i];
                    counts[slot] = oldCounts[i];
                }
            }
        }
    }

    List<StepFile.Usage> usages(List<String> entityNames) {
        List<StepFile.Usage> usages = new ArrayList<>();
        for (int entity = 0; entity < attributeCounts.size(); entity++) {
            for (int attributes = 0; attributes <= MANY_ATTRIBUTES; attributes++) {
                int instances = attributeCounts.get(entity)[attributes];
                if (instances > 0) {
                    usages.add(new StepFile.Usage(entityNames.get(entity), attributes, instances));
                }
            }
        }
        return usages;
    }

    List<StepFile.Form> forms(List<String> entityNames) {
        List<StepFile.Form> found = new ArrayList<>();
        for (int slot = 0; slot < forms.length; slot++) {
            long form = forms[slot];
            if (form != 0) {
                found.add(new StepFile.Form(
                        entityNames.get(field(form, ENTITY, WORD_MASK)),
                        field(form, ATTRIBUTE, MANY_ATTRIBUTES),
                        sample(form),
                        Integer.toUnsignedLong(counts[slot])));
            }
        }
        return found;
    }

    private StepValue sample(long form) {
        int leaf = field(form, 0, WORD_MASK);
        int type = field(form, TYPE, WORD_MASK) - 1;
        StepValue value = leaf < SAMPLES.size()
                ? SAMPLES.get(leaf)
                : new StepValue.Literal(words.names().get(leaf - SAMPLES.size()));
        for (int depth = field(form, DEPTH, DEEPEST) - 1; depth >= 0; depth--) {
            value = type >= 0 && depth == field(form, TYPE_DEPTH, DEEPEST)
                    ? new StepValue.Typed(words.names().get(type), value)
                    : new StepValue.Items(List.of(value));
        }
        return value;
    }

    private static int field(long form, int shift, int mask) {
        return (int) (form >>> shift) & mask;
    }
}
