package org.ifcgraph.resolver.internal.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.resolver.Finding;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.internal.run.PathExecution;

/** Evaluates one constraint, and those nested in it, on one object. */
final class Evaluation {
    /** Objectives can share parts, so a few dozen of them could expand to more findings than can be printed. */
    private static final int MAX_PARTS = 10_000;

    private final ConstraintAssignments ties;
    private final ConstrainedObjects subjects;
    private final AmountReader amounts;
    private final CachedInstance object;
    private final Set<Long> open = new HashSet<>();
    private int judged;

    Evaluation(ConstraintAssignments ties, ConstrainedObjects subjects, AmountReader amounts) {
        this.ties = ties;
        this.subjects = subjects;
        this.amounts = amounts;
        this.object = amounts.object();
    }

    /** The details collected so far. They are reported even if the constraint turns out not to be evaluable. */
    private static final class Draft {
        Optional<String> operator = Optional.empty();
        Optional<IfcReference> path = Optional.empty();
        List<Amount> actual = List.of();
        List<Amount> expected = List.of();
        Optional<String> reason = Optional.empty();
        List<Finding> parts = List.of();
    }

    Finding judge(CachedInstance constraint) {
        Draft draft = new Draft();
        Finding.Status status;
        try {
            status = (constraint.isA("IfcObjective") ? objective(constraint, draft) : metric(constraint, draft))
                    ? Finding.Status.PASS
                    : Finding.Status.FAIL;
        } catch (DatabaseException e) {
            throw e;
        } catch (IfcGraphException e) {
            status = Finding.Status.NOT_EVALUABLE;
            draft.reason = Optional.of(PathExecution.reason(e));
        }
        String grade = constraint.text("ConstraintGrade").orElse("NOTDEFINED");
        return new ConstraintFinding(
                object.root(),
                constraint.text("Name").orElse(""),
                Optional.of(constraint.stepId()),
                grade.equals("USERDEFINED")
                        ? constraint.text("UserDefinedGrade").orElse(grade)
                        : grade,
                draft.operator,
                draft.path,
                Amount.values(draft.actual),
                Amount.values(draft.expected),
                status,
                draft.reason,
                draft.parts);
    }

    private boolean metric(CachedInstance metric, Draft draft) {
        draft.operator = metric.text("Benchmark");
        if (!metric.isA("IfcMetric")) {
            throw new IfcGraphException(metric + " is neither a metric nor an objective.");
        }
        if (!metric.declares("ReferencePath")) {
            throw new IfcGraphException(
                    "Before IFC4 a metric has no ReferencePath, so it does not say what to compare.");
        }
        String benchmark = draft.operator.orElseThrow(() -> new IfcGraphException("The metric has no Benchmark."));
        Optional<CachedInstance> table = metric.one("DataValue").filter(value -> value.isA("IfcTable"));
        Optional<CachedInstance> chain = metric.one("ReferencePath");
        draft.path = chain.map(StoredChains::read);
        Optional<List<Amount>> actual =
                chain.map(found -> subjects.follow(found, amounts)).or(() -> amounts.held(object));
        draft.actual = actual.orElse(List.of());
        if (table.isPresent()) {
            TableLookup lookup = TableLookup.of(table.get(), subjects, amounts);
            if (lookup.keyed() && lookup.rows().size() != 1) {
                draft.reason =
                        Optional.of(lookup.rows().size() + " rows of " + table.get() + " match, and exactly one must.");
                return false;
            }
            if (lookup.keyed()
                    && (actual.isEmpty()
                            || (metric.text("ValueSource").isEmpty()
                                    && lookup.columns().size() > 1))) {
                return true;
            }
            draft.expected = lookup.cells(lookup.column(metric.text("ValueSource")));
        } else if (actual.isPresent()
                && !ConstraintAssignments.hasDataValue(metric)
                && ties.expectations(metric).isEmpty()
                && (benchmark.equals("EQUALTO") || benchmark.equals("NOTEQUALTO"))) {
            draft.reason =
                    Optional.of("It is compared with unset, and is " + (draft.actual.isEmpty() ? "unset." : "set."));
            return draft.actual.isEmpty() == benchmark.equals("EQUALTO");
        } else {
            Expectation expectation = new Expectation(subjects, amounts);
            draft.expected = ConstraintAssignments.hasDataValue(metric)
                    ? expectation.attribute(metric, "DataValue")
                    : ties.expectations(metric).stream()
                            .flatMap(source -> expectation.instance(source).stream())
                            .toList();
        }
        if (actual.isEmpty() || draft.expected.isEmpty()) {
            throw new IfcGraphException(
                    actual.isEmpty() ? "The metric has no ReferencePath." : "There is nothing to compare with.");
        }
        draft.reason = draft.actual.isEmpty()
                ? Optional.of("The path gives no value.")
                : draft.actual.stream()
                        .filter(Amount::open)
                        .findFirst()
                        .map(bound ->
                                "It has no " + (bound.role() == Datum.Role.LOWER ? "lower" : "upper") + " bound.");
        return Benchmarks.holds(benchmark, draft.actual, draft.expected);
    }

    /** A part that is not evaluable only matters if the outcome depends on it. */
    private boolean objective(CachedInstance objective, Draft draft) {
        String operator = objective.text("LogicalAggregator").orElse("LOGICALAND");
        draft.operator = Optional.of(operator);
        List<CachedInstance> members = objective.all("BenchmarkValues");
        judged += members.size();
        if (members.isEmpty()) {
            throw new IfcGraphException("The objective has no BenchmarkValues.");
        }
        if (open.size() >= IfcReference.MAX_LINKS || judged > MAX_PARTS || !open.add(objective.stepId())) {
            throw new IfcGraphException(
                    objective + " is among its own BenchmarkValues, or they are nested too deeply.");
        }
        try {
            draft.parts = members.stream().map(this::judge).toList();
        } finally {
            open.remove(objective.stepId());
        }
        long passed = draft.parts.stream()
                .filter(part -> part.status() == Finding.Status.PASS)
                .count();
        List<Finding> unknown = draft.parts.stream()
                .filter(part -> part.status() == Finding.Status.NOT_EVALUABLE)
                .toList();
        Set<Boolean> outcomes = LongStream.rangeClosed(passed, passed + unknown.size())
                .mapToObj(passing -> combine(operator, passing, members.size()))
                .collect(Collectors.toSet());
        if (outcomes.size() > 1) {
            throw new IfcGraphException("It depends on '" + unknown.get(0).constraint() + "': "
                    + unknown.get(0).reason().orElse(""));
        }
        draft.reason = Optional.of(passed + " of " + members.size() + " pass.");
        return outcomes.contains(true);
    }

    private static boolean combine(String operator, long passing, int all) {
        return switch (operator) {
            case "LOGICALAND" -> passing == all;
            case "LOGICALOR" -> passing > 0;
            case "LOGICALXOR" -> passing == 1;
            case "LOGICALNOTAND" -> passing < all;
            case "LOGICALNOTOR" -> passing == 0;
            default -> throw new IfcGraphException("'" + operator + "' is not a logical operator.");
        };
    }
}
