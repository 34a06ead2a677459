package org.ifcgraph.importer.internal.patch;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.internal.file.FileModel;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.edit.Patch;

/** A model as it will be once a patch is written. Opening it reads the untouched instances from the model, and the others from an excerpt. */
public final class PatchedModel implements Openable, AutoCloseable {
    private final ModelSource base;
    private final Patch patch;
    private final Excerpt after;
    private final FileModel written;
    private final Map<Long, Patch.Line> replaced;

    public PatchedModel(ModelSource base, Patch patch) {
        this.base = base;
        this.patch = patch;
        try (Instances instances = Openable.open(base)) {
            replaced = Patch.Line.allOf(instances, patch.touched());
            after = new Excerpt(instances, patch);
        }
        written = FileModel.skim(after.mapping(), base.model());
    }

    public Patch patch() {
        return patch;
    }

    /** The instances that the patch adds or changes. */
    public Excerpt after() {
        return after;
    }

    /** The instances that the patch changes or deletes, as they are without it. The caller closes the result. */
    public Excerpt before() {
        try (Instances instances = Openable.open(base)) {
            Set<Long> added = new HashSet<>(patch.written().keySet());
            added.removeAll(replaced.keySet());
            return new Excerpt(instances, new Patch(new TreeMap<>(replaced), new TreeSet<>(added)));
        }
    }

    @Override
    public Model model() {
        return base.model();
    }

    @Override
    public Instances open() {
        return new PatchedInstances(Openable.open(base), written.open(), patch, replaced);
    }

    @Override
    public void close() {
        after.close();
    }
}
