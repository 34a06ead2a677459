package org.ifcgraph.cli.output;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;

/**
 * Shows a job's progress. On a terminal it draws a bar. Otherwise it prints a line when the job first enters a phase,
 * and then at most two lines a minute.
 */
public final class Progress implements ImportListener {
    static final String CLEAR_LINE = "\r\u001b[K";

    private static final int BAR = 24;
    private static final long BAR_NANOS = 100_000_000L;
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long LINE_NANOS = 30_000_000_000L;

    private final Console console;
    private final LongSupplier clock;
    private final Set<String> begun = new HashSet<>();
    private String current = "";
    private long shown;

    public Progress(Console console) {
        this(console, System::nanoTime);
    }

    Progress(Console console, LongSupplier clock) {
        this.console = console;
        this.clock = clock;
    }

    @Override
    public synchronized void progress(String subject, Phase phase, double fraction) {
        show(subject + ": " + words(phase), words(phase), fraction);
    }

    /** A progress listener for work that is usually quick. It shows nothing unless the work takes long. */
    public DoubleConsumer ofLongWork(String label) {
        long start = clock.getAsLong();
        return fraction -> {
            if (clock.getAsLong() - start >= (console.errorWidth() > 0 ? QUIET_NANOS : 5 * QUIET_NANOS)) {
                show(label, label, fraction);
            }
        };
    }

    private synchronized void show(String label, String phase, double fraction) {
        boolean terminal = console.errorWidth() > 0;
        boolean news = terminal ? !label.equals(current) : begun.add(phase);
        if ((!news && clock.getAsLong() - shown < (terminal ? BAR_NANOS : LINE_NANOS)) || Console.isStopping()) {
            return;
        }
        int percent = (int) (100 * fraction);
        if (terminal) {
            int filled = percent * BAR / 100;
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + percent + "% " + label;
            console.err().print(CLEAR_LINE + CellText.fit(CellText.printable(line), console.errorWidth() - 1));
            console.err().flush();
        } else {
            console.note(news ? label : label + " " + percent + "%");
        }
        current = label;
        shown = clock.getAsLong();
    }

    private static String words(Phase phase) {
        return switch (phase) {
            case READING -> "reading";
            case COMPARING -> "comparing";
            case CHECKING -> "checking";
            case NODES -> "writing nodes";
            case RELATIONSHIPS -> "writing relationships";
            case INDEXING -> "building indexes";
            case CLEARING -> "clearing old nodes";
            case ENRICHING -> "writing shortcuts";
            case REMOVING_SHORTCUTS -> "removing shortcuts";
        };
    }

    @Override
    public synchronized void finished(ImportReport report) {
        console.endProgress();
        String file = report.source();
        report.failure()
                .ifPresentOrElse(
                        failure -> console.error(
                                failure.getMessage().startsWith(file)
                                        ? failure.getMessage()
                                        : file + ": " + failure.getMessage()),
                        () -> report.warnings().forEach(warning -> console.warn(file + ": " + warning)));
        report.shortcuts().ifPresent(this::finished);
    }

    public synchronized void finished(EnrichReport report) {
        console.endProgress();
        report.warnings().forEach(warning -> console.warn(report.model() + ": " + warning));
    }
}
