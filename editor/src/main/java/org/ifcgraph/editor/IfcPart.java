package org.ifcgraph.editor;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.internal.part.PartChoice;
import org.ifcgraph.editor.internal.part.PartContent;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Selected;

/**
 * A part of a model, which can be written as a complete IFC file. It has the chosen products with their parts, openings, ports, types,
 * properties, materials, styles, classifications and groups, the spatial structure above them, and the project. GlobalIds and STEP ids stay
 * the same. Immutable.
 *
 * <pre>{@code
 * IfcPart.of(ModelSource.of(graph, "office")).onStorey("Level 2").write(out);
 * }</pre>
 */
public final class IfcPart {
    private final ModelSource source;
    private final List<Function<Instances, Set<Long>>> filters;

    private IfcPart(ModelSource source, List<Function<Instances, Set<Long>>> filters) {
        this.source = source;
        this.filters = filters;
    }

    /** All products of a model. Each of the other methods narrows the choice. */
    public static IfcPart of(ModelSource source) {
        return new IfcPart(source, List.of());
    }

    /** Only the products among these instances. */
    public IfcPart selecting(Selected selected) {
        return and(instances ->
                Arrays.stream(selected.stepIds(source.model().name())).boxed().collect(Collectors.toSet()));
    }

    /** Only the products on the storey with this Name, LongName or GlobalId. */
    public IfcPart onStorey(String storey) {
        return and(instances -> PartChoice.onStorey(instances, storey));
    }

    /** Only the members of the system with this Name, LongName or GlobalId, and of its subsystems. */
    public IfcPart inSystem(String system) {
        return and(instances -> PartChoice.inSystem(instances, system));
    }

    private IfcPart and(Function<Instances, Set<Long>> filter) {
        return new IfcPart(
                source, Stream.concat(filters.stream(), Stream.of(filter)).toList());
    }

    /**
     * Writes the part as IFC-SPF. The stream is flushed and not closed.
     *
     * @return the number of products that were chosen
     * @throws IfcGraphException if that is none, or a storey or a system does not exist. Nothing has been written then
     */
    public long write(OutputStream out) throws IOException {
        try (Instances instances = Openable.open(source)) {
            List<Set<Long>> allowed =
                    filters.stream().map(filter -> filter.apply(instances)).toList();
            long[] chosen = Arrays.stream(instances.stepIds(List.of("IfcProduct")))
                    .filter(stepId -> allowed.stream().allMatch(each -> each.contains(stepId)))
                    .toArray();
            if (chosen.length == 0) {
                throw new IfcGraphException("No product of model '"
                        + source.model().name() + "' fits the selection, so there is nothing to export.");
            }
            PartContent.write(source, instances, chosen, out);
            return chosen.length;
        }
    }
}
