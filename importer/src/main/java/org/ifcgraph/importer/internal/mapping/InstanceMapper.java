package org.ifcgraph.importer.internal.mapping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.DomainCheck;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** Turns the instances of one block into a batch of rows. */
final class InstanceMapper {
    private final Mapping mapping;
    private final InstanceIndex index;
    private final Warnings warnings;
    private final ObjIntConsumer<String> globalIds;
    private final List<NodeRow> nodes = new ArrayList<>();
    private final Edges edges;
    private long inverseCount;

    InstanceMapper(Mapping mapping, Warnings warnings, ObjIntConsumer<String> globalIds, Edges edges) {
        this.edges = edges;
        this.mapping = mapping;
        this.index = mapping.file().index();
        this.warnings = warnings;
        this.globalIds = globalIds;
    }

    Pass.Batch batch() {
        return new Pass.Batch(nodes, edges);
    }

    long inverseCount() {
        return inverseCount;
    }

    void map(int record, List<StepValue> values) {
        Mapping.EntityPlan plan = mapping.planOf(record);
        NodeRow row = new NodeRow(mapping.node(record), index.stepId(record), plan.kind());
        nodes.add(row);
        Entity entity = plan.entity();
        if (entity == null) {
            warn(
                    Warning.Kind.UNKNOWN_ENTITY,
                    record,
                    Warnings.excerpt(plan.kind().ifcType()) + " is not in " + mapping.schema());
            extras(record, row, values);
            return;
        }
        if (entity.isAbstract()) {
            warn(Warning.Kind.ABSTRACT_ENTITY, record, entity.name());
        }
        int expected = plan.slots().size();
        for (int i = 0; i < Math.min(expected, values.size()); i++) {
            attribute(record, entity, plan.slots().get(i), values.get(i), row);
        }
        if (values.size() != expected) {
            boolean few = values.size() < expected;
            warn(
                    few ? Warning.Kind.TOO_FEW_ATTRIBUTES : Warning.Kind.TOO_MANY_ATTRIBUTES,
                    record,
                    entity.name() + " has " + values.size() + " where " + mapping.schema() + " has " + expected);
            if (few) {
                row.put(Names.ATTRIBUTE_COUNT, (long) values.size());
            } else {
                extras(record, row, values.subList(expected, values.size()));
            }
        }
    }

    private void attribute(int record, Entity entity, Mapping.Slot slot, StepValue value, NodeRow row) {
        AttributeCodec codec = slot.codec();
        if (value == codec.absent()) {
            return;
        }
        boolean exact = false;
        if (value instanceof StepValue.Absent) {
            if (value == StepValue.Absent.DERIVED) {
                warn(Warning.Kind.WRONG_VALUE, record, place(entity, codec) + " is not derived but has *");
            }
        } else if (slot.isGlobalId() && !noteGlobalId(record, codec, value)) {
            warn(Warning.Kind.KEY_TOO_LONG, record, "it has more than " + Indexes.MAX_KEY_CHARS + " characters");
        } else {
            exact = codec.encode(value, row::put);
            exact &= fits(record, entity, codec, value);
            if (value instanceof StepValue.Reference
                    || value instanceof StepValue.Items
                    || value instanceof StepValue.Typed) {
                AttributeReferences references = new AttributeReferences(record, entity, slot);
                References.visit(value, codec.lists(), references);
                exact &= !references.dangling;
            }
        }
        if (!exact) {
            row.put(codec.keys().step(), StepText.of(value));
        }
    }

    /** Whether it can be stored as a property. */
    private boolean noteGlobalId(int record, AttributeCodec codec, StepValue value) {
        if (value instanceof StepValue.Text text) {
            globalIds.accept(text.value(), record);
        }
        return !Indexes.isTooLong(codec.attribute(), value);
    }

    private boolean fits(int record, Entity entity, AttributeCodec codec, StepValue value) {
        StepValue misfit = DomainCheck.misfit(codec.domain(), value);
        if (misfit != null && !(misfit instanceof StepValue.OddNumber)) {
            warn(
                    Warning.Kind.WRONG_VALUE,
                    record,
                    place(entity, codec) + " takes " + codec.attribute().type() + " but has "
                            + Warnings.excerpt(StepText.of(misfit)));
        } else if (codec.attribute().derived()) {
            warn(Warning.Kind.WRONG_VALUE, record, place(entity, codec) + " is derived but has a value");
        }
        return misfit == null;
    }

    private final class AttributeReferences implements References.Sink {
        private final int record;
        private final Entity entity;
        private final Mapping.Slot slot;
        private @Nullable Set<Integer> seen;
        boolean dangling;

        AttributeReferences(int record, Entity entity, Mapping.Slot slot) {
            this.record = record;
            this.entity = entity;
            this.slot = slot;
        }

        @Override
        public void reference(long stepId, int[] place, int depth) {
            int referred = index.find(stepId);
            if (referred < 0) {
                dangling = true;
                warnDangling(record, place(entity, slot.codec()), stepId);
            } else if (mapping.node(referred) >= 0) {
                Mapping.EntityPlan plan = mapping.planOf(referred);
                Mapping.Target target = mapping.target(entity, slot, plan);
                if (!target.admitted() && takesInstances(slot.codec().domain())) {
                    warn(
                            Warning.Kind.WRONG_ENTITY,
                            record,
                            place(entity, slot.codec()) + " takes "
                                    + slot.codec().attribute().type() + " but #" + stepId + " is an "
                                    + plan.kind().ifcType());
                }
                EdgeKind kind = depth == 0 || target.first().inverses().isEmpty() || isNew(referred)
                        ? target.first()
                        : target.repeated();
                edges.add(mapping.node(record), mapping.node(referred), kind.code(), place, depth);
                inverseCount += kind.inverses().size();
            }
        }

        private boolean isNew(int referred) {
            if (seen == null) {
                seen = new HashSet<>();
            }
            return seen.add(referred);
        }
    }

    /** Where none is taken, the reference has been reported as a wrong value. */
    private static boolean takesInstances(Domain domain) {
        return domain instanceof Domain.ListOf list
                ? takesInstances(list.member())
                : domain instanceof Domain.Choice choice && !choice.entities().isEmpty();
    }

    private void extras(int record, NodeRow row, List<StepValue> values) {
        StepValue all = new StepValue.Items(values);
        row.put(Names.EXTRA_ATTRIBUTES, StepText.of(all));
        References.visit(all, 1, (stepId, place, depth) -> {
            int referred = index.find(stepId);
            if (referred < 0) {
                warnDangling(record, Warnings.excerpt(row.kind().ifcType()), stepId);
            } else if (mapping.node(referred) >= 0) {
                edges.add(
                        row.node(),
                        mapping.node(referred),
                        mapping.edgeKindOf(Names.EXTRA_ATTRIBUTES, List.of()).code(),
                        place,
                        depth);
            }
        });
    }

    private static String place(Entity entity, AttributeCodec codec) {
        return entity.name() + "." + codec.attribute().name();
    }

    private void warnDangling(int record, String place, long stepId) {
        warn(Warning.Kind.DANGLING_REFERENCE, record, place + " refers to #" + stepId + ", which the file lacks");
    }

    private void warn(Warning.Kind kind, int record, String detail) {
        warnings.add(kind, index.line(record), index.stepId(record), detail);
    }
}
