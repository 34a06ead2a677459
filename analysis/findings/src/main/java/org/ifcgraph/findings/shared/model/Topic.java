package org.ifcgraph.findings.shared.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A group of findings: a topic in BCF, and a section of the page.
 *
 * @param key what the topic's GUID is made from. It must be unique in the report, and the same from run to run
 * @param summary a few words beside the title, such as {@code 3 of 12 fail}
 * @param passRate in percent
 * @param description the whole description in BCF. Without one, it is made from the summary, notes, facts and first findings
 * @param models the names of the models that it is about. If there are none, they are those of its findings
 */
public record Topic(
        String key,
        String title,
        List<Finding> findings,
        Status status,
        String summary,
        OptionalInt passRate,
        List<String> notes,
        List<Fact> facts,
        Optional<String> description,
        List<String> models) {
    /** Only an open, failed or closed topic is written to BCF. */
    public enum Status {
        OPEN,
        CLOSED,
        FAILED,
        PASSED,
        /** It passes only because there was nothing to check. */
        NOTHING_CHECKED
    }

    /** A line that the page shows when the section is open. */
    public record Fact(String name, String text) {}

    /** An open topic. */
    public static Topic of(String key, String title, List<Finding> findings) {
        return new Topic(
                key,
                title,
                findings,
                Status.OPEN,
                findings.size() + (findings.size() == 1 ? " finding" : " findings"),
                OptionalInt.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    public Topic withStatus(Status other) {
        return new Topic(key, title, findings, other, summary, passRate, notes, facts, description, models);
    }

    public Topic withSummary(String other) {
        return new Topic(key, title, findings, status, other, passRate, notes, facts, description, models);
    }

    public Topic withFacts(List<Fact> others) {
        return new Topic(key, title, findings, status, summary, passRate, notes, others, description, models);
    }
}
