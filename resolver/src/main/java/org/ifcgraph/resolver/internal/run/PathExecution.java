package org.ifcgraph.resolver.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.resolver.LinkCount;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Skipped;
import org.ifcgraph.resolver.internal.render.LoadFilter;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.render.RootLookup;
import org.ifcgraph.resolver.internal.text.PathPrinter;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Runs a path on the models in scope, with one statement for each of their schemas in which the path is valid. */
public final class PathExecution {
    private record Part(BoundPath program, List<Model> models) {}

    private final Graph graph;
    private final RootScope scope;
    private final String rootType;
    private final List<Part> parts = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();

    /** Fails if there are models in scope and none of them can answer. */
    public PathExecution(
            Graph graph, PathText path, RootScope scope, List<Model> models, Function<Schema, BoundPath> programs) {
        this.graph = graph;
        this.scope = scope;
        this.rootType = scope.rootType(path);
        Map<Schema, Part> bySchema = new LinkedHashMap<>();
        List<IfcGraphException> refusals = new ArrayList<>();
        for (Model model : models) {
            try {
                Part part = bySchema.computeIfAbsent(
                        model.schema(), schema -> new Part(programs.apply(schema), new ArrayList<>()));
                part.program().plan(rootType);
                part.program().requireWhole(rootType, model);
                part.models().add(model);
            } catch (IfcGraphException e) {
                refusals.add(e);
                skipped.add(new Skipped(model.name(), reason(e)));
            }
        }
        for (Part part : bySchema.values()) {
            if (scope.selected().isPresent()) {
                part.models().forEach(model -> parts.add(new Part(part.program(), List.of(model))));
            } else if (!part.models().isEmpty()) {
                parts.add(part);
            }
        }
        if (parts.isEmpty() && !refusals.isEmpty()) {
            // The schema in which the path gets furthest is likely the one that it was written for.
            throw Collections.max(
                    refusals,
                    Comparator.comparingInt(e -> e instanceof PathException at ? at.offset() : Integer.MAX_VALUE));
        }
    }

    /** A failure's message on one line. */
    public static String reason(IfcGraphException failure) {
        return failure instanceof PathException path ? path.reason() : failure.getMessage();
    }

    private RootLookup start(Part part) {
        return scope.start(new LoadFilter.Known(part.models()));
    }

    private void requireUnchanged() {
        Catalog.requireUnchanged(
                graph, parts.stream().flatMap(part -> part.models().stream()).toList());
    }

    /** How many values are left after each link. */
    public List<LinkCount> explain(PathText path) {
        List<LinkCount> counts = new ArrayList<>();
        for (int links = 1; links <= path.links().size(); links++) {
            long roots = 0;
            long values = 0;
            for (Part part : parts) {
                BoundPath prefix =
                        new BoundPath(path.prefix(links), part.program().schema());
                Row row = graph.read(prefix.statement(rootType, start(part), Renderer.Output.COUNTS))
                        .get(0);
                roots += row.integer("roots");
                values += row.integer("values");
            }
            String text = PathPrinter.print(path.links().subList(links - 1, links), false);
            counts.add(new LinkCount(
                    links > 1 && Character.isLetter(text.charAt(0)) ? "." + text : text,
                    links == 1 ? roots : counts.get(links - 2).after(),
                    values));
        }
        requireUnchanged();
        return counts;
    }

    public List<Skipped> skipped() {
        return List.copyOf(skipped);
    }

    /** All results, including the instance that holds each value. */
    public List<RootValues> details() {
        List<RootValues> answers = new ArrayList<>();
        try (Results results = new Results(Renderer.Output.DETAILS)) {
            while (results.hasAnswer()) {
                answers.add(results.answer());
            }
        }
        return answers;
    }

    public Resolutions results() {
        return new Results(Renderer.Output.VALUES);
    }

    private final class Results implements Resolutions {
        private final Renderer.Output output;
        private int part = -1;
        private @Nullable Rows rows;
        private Iterator<Row> ahead = Collections.emptyIterator();

        Results(Renderer.Output output) {
            this.output = output;
        }

        @Override
        public List<Skipped> skipped() {
            return List.copyOf(skipped);
        }

        @Override
        public Iterator<Resolution> iterator() {
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return hasAnswer();
                }

                @Override
                public Resolution next() {
                    if (!hasNext()) {
                        throw new NoSuchElementException();
                    }
                    RootValues answer = answer();
                    return new Resolution(answer.root(), answer.values());
                }
            };
        }

        private boolean hasAnswer() {
            try {
                return advance();
            } catch (DatabaseException e) {
                // A statement can fail because a node was deleted while it ran. If the model was replaced, report that
                // instead.
                if (e.code().endsWith(".EntityNotFound")) {
                    requireUnchanged();
                }
                throw e;
            }
        }

        private RootValues answer() {
            Row row = ahead.next();
            if (row.get("model") == null || row.get("stepId") == null || row.get("ifcType") == null) {
                throw Catalog.changed(Objects.toString(
                        row.get("model"), parts.get(part).models().get(0).name()));
            }
            return parts.get(part).program().decode(row);
        }

        private boolean advance() {
            while (part < parts.size() && !ahead.hasNext()) {
                if (++part == parts.size()) {
                    requireUnchanged();
                } else {
                    Part next = parts.get(part);
                    rows = graph.stream(next.program().statement(rootType, start(next), output));
                    ahead = rows.iterator();
                }
            }
            return part < parts.size();
        }

        @Override
        public void close() {
            part = parts.size();
            if (rows != null) {
                rows.close();
            }
        }
    }
}
