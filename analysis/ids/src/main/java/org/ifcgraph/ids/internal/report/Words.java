package org.ifcgraph.ids.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;

/** What the reports say alike. Nothing here is escaped. */
final class Words {
    private Words() {}

    /** The verdicts of each model, in their order. */
    static List<List<Verdict>> byModel(List<Verdict> verdicts) {
        return grouped(verdicts, verdict -> verdict.model().name());
    }

    static List<List<Verdict>> byFile(List<Verdict> verdicts) {
        return grouped(verdicts, verdict -> verdict.specification().file());
    }

    private static List<List<Verdict>> grouped(List<Verdict> verdicts, Function<Verdict, String> key) {
        return List.copyOf(verdicts.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    static String status(Verdict verdict) {
        return verdict.passed() ? "PASS" : "FAIL";
    }

    /** Whether it passes only because there was nothing to check. */
    static boolean isIdle(Verdict verdict) {
        return verdict.applicable() == 0 && verdict.specification().cardinality() == Specification.Cardinality.OPTIONAL;
    }

    static String name(Specification specification) {
        String name = (specification.identifier().orElse("") + " " + specification.name()).strip();
        return name.isBlank() ? "Unnamed specification" : name;
    }

    static String title(Specification specification) {
        return specification.title().isBlank() ? specification.file() : specification.title();
    }

    static String count(Verdict verdict) {
        if (verdict.applicable() == 0) {
            return "applies to nothing";
        }
        return (verdict.passed() ? verdict.applicable() : verdict.failed()) + " of " + verdict.applicable()
                + (verdict.passed() ? " pass" : " fail");
    }

    static String total(List<Verdict> verdicts) {
        long idle =
                verdicts.stream().filter(verdict -> verdict.applicable() == 0).count();
        return "Specifications passed: " + passed(verdicts) + " of " + verdicts.size() + "."
                + (idle == 0 ? "" : " Applying to nothing: " + idle + ".");
    }

    static long passed(List<Verdict> verdicts) {
        return verdicts.stream().filter(Verdict::passed).count();
    }

    static String object(Failure failure) {
        Ref object = failure.object();
        return object.ifcType() + " #" + object.stepId()
                + object.name().map(name -> " '" + name + "'").orElse("")
                + object.globalId().map(id -> " (" + id + ")").orElse("")
                + failure.storey().map(storey -> " on " + storey.label()).orElse("");
    }

    static String fault(Failure failure) {
        return "Required: " + failure.requirement() + ". " + failure.reason()
                + failure.actual().map(actual -> ". Found: '" + actual + "'").orElse("") + ".";
    }

    /** A verdict's notes, instructions and first failures, a line each. */
    static String account(Verdict verdict, int shown) {
        List<String> lines = new ArrayList<>(verdict.allNotes());
        verdict.specification().description().ifPresent(lines::add);
        instructions(verdict.specification()).forEach(how -> lines.add("Instructions: " + how));
        verdict.failures().stream().limit(shown).forEach(failure -> lines.add(object(failure) + ". " + fault(failure)));
        more(verdict, shown).ifPresent(lines::add);
        return String.join("\n", lines);
    }

    /** The specification's own, then those of its requirements. */
    static List<String> instructions(Specification specification) {
        return Stream.concat(
                        specification.instructions().stream(),
                        specification.requirements().stream()
                                .flatMap(each ->
                                        each.instructions().map(how -> how + " (for " + each.text() + ")").stream()))
                .toList();
    }

    static Optional<String> more(Verdict verdict, int shown) {
        int rest = verdict.failures().size() - shown;
        return Optional.of("... and " + rest + " more, which an HTML or JSON report lists.")
                .filter(any -> rest > 0);
    }
}
