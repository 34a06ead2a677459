package org.ifcgraph.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.findings.Report;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.network.internal.flow.Circuit;
import org.ifcgraph.network.internal.flow.Shutoff;
import org.ifcgraph.network.internal.flow.Tracing;
import org.ifcgraph.network.internal.join.Component;
import org.ifcgraph.network.internal.join.JoinFinder;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.shared.rule.ElementLookup;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.shared.SpaceFinder;

/**
 * The pipe, duct and cable networks of some models. Creating one reads the elements and finds their joins, and its methods then answer from
 * memory. They read the models again only to find spaces.
 *
 * <pre>{@code
 * IfcNetworks heating = IfcNetworks.of(List.of(IfcFile.read(Path.of("heating.ifc"))));
 * heating.isolate("Radiator A").actions().forEach(action -> System.out.println(action.role() + " " + action.member()));
 * }</pre>
 */
public final class IfcNetworks {
    private final List<ModelSource> models;
    private final JoinFinder.Found found;
    private final Optional<Selected> sources;
    private final List<Circuit> circuits;

    private IfcNetworks(List<ModelSource> models, JoinFinder.Found found, Optional<Selected> sources) {
        this.models = models;
        this.found = found;
        this.sources = sources;
        this.circuits = Circuit.all(found.components(), found.links(), sources.map(IfcNetworks::membership));
    }

    /** Joins the elements of some models, within each model and across them. */
    public static IfcNetworks of(List<? extends ModelSource> models) {
        List<ModelSource> all = List.copyOf(models);
        return new IfcNetworks(all, JoinFinder.find(all, true), Optional.empty());
    }

    /** Joins each model by itself, which suits a store that may hold several revisions of one building. */
    public static IfcNetworks ofEach(List<? extends ModelSource> models) {
        List<ModelSource> all = List.copyOf(models);
        return new IfcNetworks(all, JoinFinder.find(all, false), Optional.empty());
    }

    /** The same networks, fed by these elements instead of the boilers, air handlers, distribution boards and the like. */
    public IfcNetworks withSources(Selected chosen) {
        return new IfcNetworks(models, found, Optional.of(chosen));
    }

    private static Predicate<Component> membership(Selected selected) {
        Map<String, long[]> byModel = new HashMap<>();
        return component -> Arrays.binarySearch(
                        byModel.computeIfAbsent(component.member().model(), selected::stepIds),
                        component.member().element().stepId())
                >= 0;
    }

    /** All joins, each once. */
    public List<Join> joins() {
        return found.links().stream()
                .map(link -> new Join(link.a().member(), link.b().member(), link.by()))
                .toList();
    }

    /** What could not be joined and why, such as elements without a shape or a port. */
    public List<String> warnings() {
        return found.warnings();
    }

    /** The networks, largest first. An element that is joined to nothing is a network of its own. */
    public List<Network> networks() {
        return IntStream.range(0, circuits.size())
                .mapToObj(i -> circuits.get(i).describe(i + 1))
                .toList();
    }

    /**
     * Follows the joins from an element, whatever their systems.
     *
     * @param element a GlobalId, a STEP id or a Name
     * @throws IfcGraphException if that is not exactly one distribution element
     */
    public Trace trace(String element, Trace.Direction direction) {
        Component start = lookUp(element);
        Tracing tracing = new Tracing(start, direction);
        circuitsOf(start).forEach(tracing::follow);
        return tracing.result(this::spacesOf);
    }

    /**
     * Finds the nearest valves, dampers or switches on every side of an element, and the terminals that closing them cuts off. If the
     * element is itself a valve, these are the ones to close in order to work on it.
     *
     * @param element a GlobalId, a STEP id or a Name
     * @throws IfcGraphException if that is not exactly one distribution element
     */
    public Isolation isolate(String element) {
        Component start = lookUp(element);
        Shutoff shutoff = new Shutoff(start, sources.isPresent());
        circuitsOf(start).forEach(shutoff::in);
        return shutoff.result(this::spacesOf);
    }

    /** A report on {@link #networks()}, in which the sources and the open ends are marked. */
    public Report report(boolean pictures) {
        return new NetworkFindings(models, pictures).of(networks(), warnings());
    }

    /** A report in which the traced elements are marked. */
    public Report report(Trace trace, boolean pictures) {
        return new NetworkFindings(drawnWith(trace.start()), pictures).of(trace);
    }

    /** A report in which the valves, the terminals and their rooms are marked. */
    public Report report(Isolation isolation, boolean pictures) {
        return new NetworkFindings(drawnWith(isolation.start()), pictures).of(isolation);
    }

    /** The models that belong to the same building as an element: those it was joined with, and those it takes its spaces from. */
    private List<ModelSource> drawnWith(Member member) {
        Map<String, ModelSource> together = new LinkedHashMap<>();
        models.stream()
                .filter(model -> found.acrossModels() || model.model().name().equals(member.model()))
                .forEach(model -> together.put(model.model().name(), model));
        for (ModelSource model : List.copyOf(together.values())) {
            if (model instanceof StoredSource stored) {
                Catalog.choice(stored.graph(), stored.model())
                        .spacesFrom()
                        .forEach(host -> Catalog.find(stored.graph(), host)
                                .ifPresent(
                                        entry -> together.putIfAbsent(host, new StoredSource(stored.graph(), entry))));
            }
        }
        return List.copyOf(together.values());
    }

    private Map<Component, Member> spacesOf(List<Component> components) {
        Map<Component, Member> spaces = new HashMap<>();
        if (!components.isEmpty()) {
            List<ModelSource> together = drawnWith(components.get(0).member());
            SpaceFinder finder = new SpaceFinder(together, new Federation(together));
            for (Component component : components) {
                component
                        .shape()
                        .flatMap(finder::of)
                        .map(space -> new Member(space.model(), space.ref()))
                        .or(component::containingSpace)
                        .ifPresent(space -> spaces.put(component, space));
            }
        }
        return spaces;
    }

    private List<Circuit> circuitsOf(Component component) {
        return circuits.stream()
                .filter(circuit -> circuit.graph().containsVertex(component))
                .toList();
    }

    private Component lookUp(String text) {
        List<Member> matches = new ArrayList<>();
        for (ModelSource model : models) {
            try (Instances instances = Openable.open(model)) {
                ElementLookup.findAll(instances, text)
                        .forEach(ref -> matches.add(new Member(model.model().name(), ref)));
            }
        }
        Set<Member> wanted = new HashSet<>(matches);
        List<Component> components = found.components().stream()
                .filter(each -> wanted.contains(each.member()))
                .toList();
        if (components.size() == 1) {
            return components.get(0);
        }
        if (matches.isEmpty()) {
            throw new IfcGraphException("No element has the GlobalId, STEP id or Name '" + text
                    + "'. 'ifcgraph table --of IfcDistributionElement' lists them.");
        }
        if (components.isEmpty()) {
            throw new IfcGraphException(
                    "'" + text + "' is an " + matches.get(0).element().ifcType()
                            + ", which is not part of a pipe, duct or cable network. Name a distribution element.");
        }
        throw new IfcGraphException("'" + text + "' fits several elements: "
                + Refs.listed(components.stream()
                        .map(each -> Refs.named(each.member().element()) + " in '"
                                + each.member().model() + "'")
                        .toList())
                + ". Give a STEP id or a GlobalId, and name the model with --model.");
    }
}
