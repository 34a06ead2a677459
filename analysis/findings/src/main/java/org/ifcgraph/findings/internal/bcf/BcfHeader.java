package org.ifcgraph.findings.internal.bcf;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.value.StepText;

/** How BCF names the model of a topic: by the first two values of FILE_NAME in its header. */
record BcfHeader(String fileName, Optional<Instant> date) {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?is)\\s*FILE_NAME\\s*\\(\\s*(?:'((?:[^']++|'')*+)'|\\$)\\s*,\\s*(?:'([^']*+)')?.*");

    static BcfHeader of(Model model) {
        String otherwise = model.sourceName().isBlank() ? model.name() : model.sourceName();
        for (String record : model.header()) {
            Matcher found = FILE_NAME.matcher(record);
            if (found.matches()) {
                String name =
                        StepText.decoded(requireNonNullElse(found.group(1), "")).strip();
                return new BcfHeader(name.isEmpty() ? otherwise : name, date(requireNonNullElse(found.group(2), "")));
            }
        }
        return new BcfHeader(otherwise, Optional.empty());
    }

    /** A time with no zone is in UTC. */
    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(
                            text.matches(".*T.*[Z+-].*")
                                    ? OffsetDateTime.parse(text).toInstant()
                                    : LocalDateTime.parse(text).toInstant(ZoneOffset.UTC))
                    .filter(time -> time.toString().matches("(?!0000)\\d{4}-.*"));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
