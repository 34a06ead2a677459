package org.ifcgraph.validation.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.ifcgraph.validation.internal.value.Value;

/** What running code needs to know about the types of a schema. It is worked out on demand, and shared by threads. */
public final class TypeTable {
    /** Finds the code of derived attributes. */
    @FunctionalInterface
    public interface Derivations {
        /** The definition that is nearest to the entity among its supertypes. */
        Executable of(Entity entity, String attributeKey);
    }

    private final Schema schema;
    private final Constraints constraints;
    private final String prefix;
    private final Derivations derivations;
    private final Map<String, List<String>> selectsWith = new HashMap<>();
    private final Map<String, EntityLayout> layouts = new ConcurrentHashMap<>();
    private final Map<String, Decoder> decoders = new ConcurrentHashMap<>();

    /** @param prefix what TYPEOF puts before each declared name */
    public TypeTable(Schema schema, Constraints constraints, String prefix, Derivations derivations) {
        this.schema = schema;
        this.constraints = constraints;
        this.prefix = prefix;
        this.derivations = derivations;
        for (Declaration declaration : schema.declarations()) {
            if (declaration instanceof Declaration.Select select) {
                for (Type.Named member : select.members()) {
                    selectsWith
                            .computeIfAbsent(member.name(), any -> new ArrayList<>())
                            .add(select.name());
                }
            }
        }
    }

    EntityLayout of(Instance instance) {
        Entity entity = instance.entity();
        return entity == null ? new EntityLayout(instance.ifcType()) : of(entity);
    }

    public EntityLayout of(Entity entity) {
        EntityLayout known = layouts.get(entity.name());
        return known != null ? known : layouts.computeIfAbsent(entity.name(), any -> new EntityLayout(entity, this));
    }

    Value derive(EntityLayout layout, String key, EntityValue self, Evaluation evaluation) {
        Executable definition = derivations.of(requireNonNull(layout.entity()), key);
        return definition.call(definition.frame(evaluation, self));
    }

    TypeNames namesOf(Entity entity) {
        Set<String> keys = new LinkedHashSet<>();
        entity.lineage().forEach(name -> addWithSelects(name, keys));
        return new TypeNames(entity.name(), keys);
    }

    private TypeNames namesOf(Declaration declaration) {
        Set<String> keys = new LinkedHashSet<>();
        Type type = new Type.Named(declaration.name());
        while (type instanceof Type.Named named) {
            addWithSelects(named.name(), keys);
            if (!(schema.declaration(named) instanceof Declaration.Defined defined)) {
                break;
            }
            type = defined.underlying();
        }
        if (type instanceof Type.Simple simple) {
            keys.addAll(TypeNames.generalizations(simple));
        } else if (type instanceof Type.Aggregate aggregate) {
            keys.add(aggregate.kind().name());
        }
        return new TypeNames(declaration.name(), keys);
    }

    private void addWithSelects(String name, Set<String> keys) {
        if (keys.add(prefix + Facts.key(name))) {
            selectsWith.getOrDefault(name, List.of()).forEach(select -> addWithSelects(select, keys));
        }
    }

    Decoder decoderOf(Entity entity, Attribute attribute) {
        return decoderOf(attribute.type(), constraints.ofAttribute(entity, attribute.name()), 0);
    }

    /** The decoder of a declared type, whose name may be in any letter case. */
    public Decoder decoderOf(String type) {
        Decoder decoder = decoders.get(type);
        if (decoder == null) {
            decoder = schema.declaration(type).map(this::decoderOf).orElse(Decoder.AS_WRITTEN);
            decoders.put(type, decoder);
        }
        return decoder;
    }

    private Decoder decoderOf(Declaration declaration) {
        if (declaration instanceof Declaration.Enumeration) {
            return new Decoder(namesOf(declaration), true, Type.Kind.LIST, 1, null);
        }
        if (declaration instanceof Declaration.Defined defined) {
            Decoder inner = decoderOf(defined.underlying(), constraints.ofType(defined.name()), 0);
            return new Decoder(
                    namesOf(declaration), inner.enumeration(), inner.kind(), inner.firstIndex(), inner.member());
        }
        return Decoder.AS_WRITTEN;
    }

    private Decoder decoderOf(Type type, Constraints.Limits limits, int depth) {
        if (type instanceof Type.Aggregate aggregate) {
            int first =
                    aggregate.kind() == Type.Kind.ARRAY ? limits.bounds(depth).low() : 1;
            return new Decoder(null, false, aggregate.kind(), first, decoderOf(aggregate.member(), limits, depth + 1));
        }
        return type instanceof Type.Named named ? decoderOf(named.name()) : Decoder.AS_WRITTEN;
    }
}
