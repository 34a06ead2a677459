package org.ifcgraph.importer.internal.file;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** What is known of a file that has only been scanned. Its hash, its warnings and its counts of references read it again. */
public final class SkimmedModel implements Model {
    private final String name;
    private final String sourceName;
    private final Mapping mapping;
    private final Instant importedAt = Instant.now();
    private final Supplier<Model> reader;
    private @Nullable Model whole;

    /** @param reader reads the whole file */
    public SkimmedModel(String name, String sourceName, Mapping mapping, Supplier<Model> reader) {
        this.name = name;
        this.sourceName = sourceName;
        this.mapping = mapping;
        this.reader = reader;
    }

    private synchronized Model whole() {
        if (whole == null) {
            whole = reader.get();
        }
        return whole;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long loadId() {
        return 1;
    }

    @Override
    public String edition() {
        return schema().edition();
    }

    @Override
    public Schema schema() {
        return mapping.schema();
    }

    @Override
    public List<String> header() {
        return mapping.file().header().records();
    }

    @Override
    public String sourceName() {
        return sourceName;
    }

    @Override
    public String sourceHash() {
        return whole().sourceHash();
    }

    @Override
    public Instant importedAt() {
        return importedAt;
    }

    @Override
    public long instances() {
        return mapping.nodeCount();
    }

    @Override
    public long forwardEdges() {
        return whole().forwardEdges();
    }

    @Override
    public long inverseEdges() {
        return whole().inverseEdges();
    }

    @Override
    public List<String> warnings() {
        return whole().warnings();
    }

    @Override
    public List<String> omittedEntities() {
        return mapping.omittedEntities();
    }

    @Override
    public boolean salvaged() {
        return mapping.file().salvaged();
    }
}
