package org.ifcgraph.cli;

import java.time.Duration;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.StoreWait;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How long a command waits for its store. */
final class WaitOption {
    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            order = 95,
            converter = Seconds.class,
            description = "How long to wait for a store that is in use (default: 60).")
    private Duration limit = Duration.ofMinutes(1);

    StoreWait on(Console console) {
        return new StoreWait(limit, console::note);
    }

    static final class Seconds implements CommandLine.ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("\\d{1,9}")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number of seconds");
            }
            return Duration.ofSeconds(Long.parseLong(text));
        }
    }
}
