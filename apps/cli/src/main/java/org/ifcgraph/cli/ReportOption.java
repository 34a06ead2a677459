package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.ReportFormat;
import org.ifcgraph.report.shared.WholeFile;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options {@code --report} and {@code --no-plans}, which every command that produces findings mixes in. */
final class ReportOption {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a report: .html, .xlsx, .json, .bcf (3.0) or .bcfzip (2.1). May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--no-plans", description = "Leave the plans and snapshots out of the reports.")
    private boolean noPlans;

    /** Refuses, before any work is done, a report that has an unknown extension, cannot be written, or is one of the inputs. */
    void check(Collection<Path> inputs) {
        check(inputs, false);
    }

    /** The same, and says whether the command also writes JUnit XML. */
    void check(Collection<Path> inputs, boolean takesJunit) {
        for (Path file : files) {
            if (ReportFormat.forFile(file).isEmpty()
                    && !(takesJunit && junitFiles().contains(file))) {
                throw new CommandLine.ParameterException(
                        command.commandLine(),
                        "A report's name must end in .html, .bcf, .bcfzip, .xlsx" + (takesJunit ? ", .xml" : "")
                                + " or .json, unlike " + file + ".");
            }
            WholeFile.requireWritable(file, "--report", inputs);
        }
    }

    boolean isGiven() {
        return !files.isEmpty();
    }

    /** Whether shapes must be read for a report. */
    boolean wantsPictures() {
        return !noPlans
                && files.stream()
                        .flatMap(file -> ReportFormat.forFile(file).stream())
                        .anyMatch(ReportFormat::hasPictures);
    }

    List<Path> junitFiles() {
        return files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".xml"))
                .toList();
    }

    /** Writes each file but those for JUnit, and prints the warnings. The report is only made if there is such a file. */
    void write(Supplier<Report> findings, Console console) throws IOException {
        List<Path> wanted = files.stream()
                .filter(file -> ReportFormat.forFile(file).isPresent())
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        Report report = findings.get();
        Set<String> warnings = new LinkedHashSet<>();
        for (Path file : wanted) {
            warnings.addAll(report.write(file));
        }
        warnings.forEach(console::warn);
    }
}
