package org.ifcgraph.mcp.internal.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.clash.Clashes;
import org.ifcgraph.clash.IfcClashes;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.network.IfcNetworks;
import org.ifcgraph.network.Isolation;
import org.ifcgraph.network.Network;
import org.ifcgraph.network.Trace;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.validation.IfcValidator;
import org.ifcgraph.validation.Rules;
import org.ifcgraph.validation.Validation;
import org.ifcgraph.validation.Violation;

/** The tools for clashes, networks and validation. */
final class CoordinationTools {
    private CoordinationTools() {}

    static void clash(ReadTransaction transaction, Arguments arguments, Answer answer) {
        List<ModelSource> models = models(transaction, arguments);
        IfcClashes test = IfcClashes.of(models).withClearance(arguments.number("clearance", 0));
        test = arguments.given().containsKey("tolerance") ? test.withTolerance(arguments.number("tolerance", 0)) : test;
        test = arguments.flag("within", false) ? test.within() : test;
        test = selected("of", models, transaction, arguments)
                .map(test::selecting)
                .orElse(test);
        test = selected("against", models, transaction, arguments)
                .map(test::against)
                .orElse(test);
        Clashes result = test.find();
        answer.note(result.summary() + " Lengths are in metres.");
        result.warnings().forEach(answer::note);
        if (!result.notChecked().isEmpty()) {
            answer.note("Not checked: " + Refs.listed(result.notChecked()));
        }
        answer.addAll(result.clashes(), clash -> Fields.of(Clash.COLUMNS, clash.cells()));
    }

    static void trace(ReadTransaction transaction, Arguments arguments, Answer answer) {
        boolean upstream = arguments.flag("upstream", false);
        boolean downstream = arguments.flag("downstream", false);
        Optional<String> element = arguments.text("element");
        if ((upstream && downstream) || (element.isEmpty() && (upstream || downstream))) {
            throw new IfcGraphException(
                    "The tool 'trace' takes either 'upstream' or 'downstream', together with 'element'.");
        }
        IfcNetworks networks = networks(transaction, arguments, answer);
        if (element.isEmpty()) {
            answer.addAll(networks.networks(), network -> Fields.of(Network.COLUMNS, network.cells()));
            return;
        }
        Trace trace = networks.trace(
                element.get(),
                upstream ? Trace.Direction.UPSTREAM : downstream ? Trace.Direction.DOWNSTREAM : Trace.Direction.BOTH);
        trace.notes().forEach(answer::note);
        answer.addAll(trace.steps(), step -> Fields.of(Trace.Step.COLUMNS, step.cells()));
    }

    static void isolate(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Isolation isolation = networks(transaction, arguments, answer).isolate(arguments.required("element"));
        isolation.notes().forEach(answer::note);
        answer.addAll(isolation.actions(), action -> Fields.of(Isolation.Action.COLUMNS, action.cells()));
    }

    /** It never downloads rules, and no argument names a file. */
    static void validate(ReadTransaction transaction, Arguments arguments, Answer answer) {
        IfcValidator validator = IfcValidator.with(Rules.fromEnvironment(System.getenv()));
        List<Validation> results =
                models(transaction, arguments).stream().map(validator::validate).toList();
        for (Validation result : results) {
            answer.note("Violations in '" + result.model().name() + "': "
                    + result.violations().size() + ". "
                    + result.byRule().stream()
                            .map(group -> group.get(0).rule() + ": " + group.size())
                            .collect(Collectors.joining(", ")));
            result.notes().forEach(answer::note);
        }
        results.forEach(result ->
                answer.addAll(result.violations(), violation -> Fields.of(Violation.COLUMNS, violation.cells())));
    }

    private static IfcNetworks networks(ReadTransaction transaction, Arguments arguments, Answer answer) {
        List<ModelSource> models = models(transaction, arguments);
        IfcNetworks networks =
                arguments.texts("models").isEmpty() ? IfcNetworks.ofEach(models) : IfcNetworks.of(models);
        networks.warnings().forEach(answer::note);
        return selected("source", models, transaction, arguments)
                .map(networks::withSources)
                .orElse(networks);
    }

    private static List<ModelSource> models(ReadTransaction transaction, Arguments arguments) {
        Graph graph = transaction.graph();
        List<String> names = arguments.texts("models").isEmpty()
                ? graph.models().stream().map(Model::name).toList()
                : arguments.texts("models");
        if (names.isEmpty()) {
            throw new IfcGraphException("There is no model. Import one first.");
        }
        return names.stream()
                .distinct()
                .map(name -> ModelSource.of(graph, name))
                .toList();
    }

    private static Optional<Selected> selected(
            String argument, List<ModelSource> models, ReadTransaction transaction, Arguments arguments) {
        return arguments.text(argument).map(text -> {
            Map<String, Object> given = Selection.parse(text).needsDatabase()
                    ? Map.of("of", text, "parameters", arguments.map("parameters"))
                    : Map.of("of", text);
            Selected selected =
                    QueryTools.selection(transaction, new Arguments(given)).select(models);
            selected.whyEmpty().ifPresent(reason -> {
                throw new IfcGraphException(reason);
            });
            return selected;
        });
    }
}
