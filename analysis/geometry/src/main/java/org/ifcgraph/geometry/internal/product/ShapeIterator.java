package org.ifcgraph.geometry.internal.product;

import java.util.Iterator;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.ParallelMapper;
import org.jspecify.annotations.Nullable;

/** Shapes some products on all cores, and hands them out in order. */
public final class ShapeIterator implements Iterator<Shape>, AutoCloseable {
    /** A mesh's corner takes about a quarter of this, as it was read and as it was made, which leaves the rest of the heap free. */
    private static final int BYTES_PER_CORNER = 100;

    private record Shaping(ShapeBuilder.SharedState shared) implements ParallelMapper.Work<MeasuredShape> {
        @Override
        public Function<Instance, @Nullable MeasuredShape> on(Instances instances) {
            ShapeBuilder shaper = new ShapeBuilder(instances, shared);
            return shaper::of;
        }

        @Override
        public long bytes(MeasuredShape shape) {
            return (long) BYTES_PER_CORNER * shape.corners();
        }
    }

    private final Instances own;
    private final ParallelMapper<MeasuredShape> shapes;

    /** @param own is the calling thread's, and is closed with this */
    public ShapeIterator(
            ModelSource source,
            Instances own,
            long[] stepIds,
            Transform into,
            boolean coloured,
            DoubleConsumer progress) {
        this.own = own;
        this.shapes = new ParallelMapper<>(
                source, own, stepIds, new Shaping(new ShapeBuilder.SharedState(into, coloured)), progress);
    }

    @Override
    public boolean hasNext() {
        return shapes.hasNext();
    }

    @Override
    public Shape next() {
        return shapes.next();
    }

    @Override
    public void close() {
        try (own) {
            shapes.close();
        }
    }
}
