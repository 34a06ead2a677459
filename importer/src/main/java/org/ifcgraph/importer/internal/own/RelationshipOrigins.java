package org.ifcgraph.importer.internal.own;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Tells who can have made a relationship at a model's nodes. Any thread may ask. */
public final class RelationshipOrigins {
    /** The properties that the import gives a relationship. */
    private static final Set<String> OWN_KEYS = Set.of(Names.POSITION, Names.POSITIONS, Names.INVERSE);

    /**
     * All that is asked of a relationship. A model has few kinds.
     *
     * @param marked whether {@code inverse} or {@code derived} is true
     * @param placed whether any position is of the type that the import writes
     */
    public record Kind(String start, String type, String end, Set<String> keys, boolean marked, boolean placed) {
        public static Kind of(String start, String type, String end, Map<String, Object> properties) {
            Object position = properties.get(Names.POSITION);
            Object positions = properties.get(Names.POSITIONS);
            return new Kind(
                    start,
                    type,
                    end,
                    Set.copyOf(properties.keySet()),
                    Boolean.TRUE.equals(properties.get(Names.INVERSE))
                            || Boolean.TRUE.equals(properties.get(Shortcuts.DERIVED)),
                    (position == null || position instanceof Long)
                            && (positions == null
                                    || positions instanceof long[]
                                    || (positions instanceof List<?> list
                                            && list.stream().allMatch(Long.class::isInstance))));
        }
    }

    public enum Maker {
        IFCGRAPH,
        /** The import, if the end is named in the attribute's STEP text, which the start has for every misfit. Else the user. */
        MISFIT,
        /** The user, who may have added properties to one of ifcgraph's. */
        USER_OR_BOTH,
        USER
    }

    private final Schema schema;
    private final Domains domains;
    private final boolean wrongEntities;
    private final boolean shortcuts;
    private final Map<Kind, Maker> makers = new ConcurrentHashMap<>();

    public RelationshipOrigins(Model model, boolean shortcuts) {
        this.schema = model.schema();
        this.domains = new Domains(schema);
        this.wrongEntities =
                model.warnings().stream().anyMatch(line -> line.startsWith(Warning.Kind.WRONG_ENTITY.title()));
        this.shortcuts = shortcuts;
    }

    /** It is never {@link Maker#MISFIT}. */
    public Maker of(StoredEdge edge) {
        if (!edge.start().isInstance() || !edge.end().isInstance()) {
            return joinsModels(edge) ? Maker.IFCGRAPH : Maker.USER;
        }
        Maker maker = of(Kind.of(edge.start().ifcType(), edge.type(), edge.end().ifcType(), edge.properties()));
        if (maker == Maker.USER
                && edge.named()
                && of(Kind.of(edge.start().ifcType(), edge.type(), edge.end().ifcType(), oursOf(edge)))
                        == Maker.MISFIT) {
            return Maker.USER_OR_BOTH;
        }
        return maker != Maker.MISFIT ? maker : edge.named() ? Maker.IFCGRAPH : Maker.USER;
    }

    /** Whether it is a shortcut between this model and another, in either direction. */
    public static boolean joinsModels(StoredEdge edge) {
        return (edge.start().role() == EndNode.Role.FOREIGN || edge.end().role() == EndNode.Role.FOREIGN)
                && (edge.start().isInstance() || edge.end().isInstance())
                && Shortcuts.TYPES.contains(edge.type())
                && Boolean.TRUE.equals(edge.properties().get(Shortcuts.DERIVED))
                && Shortcuts.keysOf(edge.type()).containsAll(edge.properties().keySet());
    }

    /** The properties that ifcgraph may give a relationship of this type. */
    static Set<String> keysOf(String type) {
        return Shortcuts.TYPES.contains(type) ? Shortcuts.keysOf(type) : OWN_KEYS;
    }

    /** A relationship's properties, less any that a user has added. */
    public static Map<String, Object> oursOf(StoredEdge edge) {
        Map<String, Object> ours = new HashMap<>(edge.properties());
        ours.keySet().retainAll(keysOf(edge.type()));
        return ours;
    }

    /** For one between two of the model's instances. */
    public Maker of(Kind kind) {
        Maker known = makers.get(kind);
        if (known == null) {
            known = judge(kind);
            makers.put(kind, known);
        }
        return known;
    }

    private synchronized Maker judge(Kind kind) {
        boolean shortcut = shortcuts
                && kind.marked()
                && kind.keys().contains(Shortcuts.DERIVED)
                && Shortcuts.TYPES.contains(kind.type());
        Set<String> known = new HashSet<>(kind.keys());
        boolean annotated = known.retainAll(shortcut ? Shortcuts.keysOf(kind.type()) : OWN_KEYS);
        Maker maker = shortcut
                ? Maker.IFCGRAPH
                : known.contains(Names.INVERSE) ? inverse(kind, known) : reference(kind, known);
        return !annotated ? maker : maker == Maker.IFCGRAPH ? Maker.USER_OR_BOTH : Maker.USER;
    }

    private Maker inverse(Kind kind, Set<String> keys) {
        Optional<Entity> end = schema.entity(kind.end());
        boolean declared = schema.entity(kind.start()).stream()
                .flatMap(start -> start.inverses().stream())
                .anyMatch(inverse -> inverse.name().equals(kind.type())
                        && end.isPresent()
                        && end.get().isA(inverse.referrer()));
        return declared && kind.marked() && keys.size() == 1 ? Maker.IFCGRAPH : Maker.USER;
    }

    private Maker reference(Kind kind, Set<String> keys) {
        if (keys.size() > 1 || !kind.placed()) {
            return Maker.USER;
        }
        if (kind.type().equals(Names.EXTRA_ATTRIBUTES)) {
            return keys.isEmpty() ? Maker.USER : Maker.MISFIT;
        }
        int depth = keys.isEmpty() ? 0 : keys.contains(Names.POSITION) ? 1 : 2;
        return schema.entity(kind.start())
                .flatMap(start -> start.attribute(kind.type()))
                .map(attribute ->
                        takes(domains.of(attribute.type()), 0, depth, kind.end()) ? Maker.IFCGRAPH : Maker.MISFIT)
                .orElse(Maker.USER);
    }

    /** Whether a value that fits can have a reference to that entity within so many lists, where 2 stands for more too. */
    private boolean takes(Domain domain, int lists, int depth, String end) {
        if (domain instanceof Domain.ListOf list) {
            return takes(list.member(), lists + 1, depth, end);
        }
        if (!(domain instanceof Domain.Choice choice)) {
            return false;
        }
        // A reference to an entity that does not belong there is kept as it is, and the catalog has its warning.
        boolean admitted = !choice.entities().isEmpty()
                && (wrongEntities || schema.entity(end).map(choice::admits).orElse(true));
        return (admitted && Math.min(lists, 2) == depth)
                || choice.types().values().stream().anyMatch(type -> takes(type.domain(), lists, depth, end));
    }
}
