package org.ifcgraph.diff.internal.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.instances.shared.EntityLayouts;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/** What the schema says of the attributes that count, worked out once for each entity. */
final class Forms {
    /** These tell how and when a file was written, and nothing of what it describes. */
    private static final Set<String> BOOKKEEPING =
            Set.of(Names.GLOBAL_ID, "OwnerHistory", "UnitsInContext", "ContextOfItems", "Precision");

    /**
     * A declared type.
     *
     * @param measure the type of measure of the numbers in it, or empty
     * @param ordered for each list that it nests, outermost first, whether the order counts
     */
    record Form(String measure, List<Boolean> ordered) {
        boolean isOrdered(int depth) {
            return depth >= ordered.size() || ordered.get(depth);
        }

        /** An order counts only if both editions have one, and a measure if either names it. */
        Form sharedWith(Form other) {
            return new Form(
                    measure.isEmpty() ? other.measure : measure,
                    IntStream.range(0, ordered.size())
                            .mapToObj(depth -> isOrdered(depth) && other.isOrdered(depth))
                            .toList());
        }
    }

    record Slot(String name, AttributeCodec codec, Form form, boolean references) {}

    private final Editions editions;
    private final Schema schema;
    private final Map<String, List<Slot>> slots = new HashMap<>();
    private final Map<String, Form> typed = new HashMap<>();

    Forms(Editions editions) {
        this.editions = editions;
        this.schema = editions.own();
    }

    List<Slot> of(String ifcType) {
        return slots.computeIfAbsent(ifcType, this::slots);
    }

    /** The form of a value that has its type with it. */
    Form typed(String type) {
        return typed.computeIfAbsent(type, name -> form(schema, new Type.Named(name)));
    }

    private List<Slot> slots(String ifcType) {
        EntityLayouts.Layout layout = EntityLayouts.of(schema).of(ifcType);
        EntityLayouts.Layout other = EntityLayouts.of(editions.other()).of(editions.nameThere(ifcType));
        List<Slot> found = new ArrayList<>();
        layout.codecs().forEach((name, codec) -> {
            if (codec.attribute().derived() || BOOKKEEPING.contains(name) || !editions.share(ifcType, name)) {
                return;
            }
            Form form = form(schema, codec.attribute().type());
            AttributeCodec there = other.codecs().get(name);
            found.add(new Slot(
                    name,
                    codec,
                    there == null
                            ? form
                            : form.sharedWith(
                                    form(editions.other(), there.attribute().type())),
                    layout.references().containsKey(name)));
        });
        return found;
    }

    private static Form form(Schema schema, Type declared) {
        List<Boolean> ordered = new ArrayList<>();
        for (Type type = declared; ; ) {
            if (type instanceof Type.Aggregate list) {
                ordered.add(list.kind() == Type.Kind.LIST || list.kind() == Type.Kind.ARRAY);
                type = list.member();
            } else if (type instanceof Type.Named named
                    && schema.declaration(named.name()).orElse(null) instanceof Declaration.Defined defined) {
                if (!Measures.kindOf(defined.name()).isEmpty()) {
                    return new Form(defined.name(), ordered);
                }
                type = defined.underlying();
            } else {
                return new Form("", ordered);
            }
        }
    }
}
