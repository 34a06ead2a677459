package org.ifcgraph.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prints aligned columns. The first rows set the widths, so that a long result can be streamed. On a terminal, cells
 * are shortened to fit its width. If a row still does not fit, it is printed as a block with one line for each column.
 */
final class TablePrinter implements Printer {
    private static final int MEASURED_ROWS = 2000;
    private static final long MEASURED_CHARACTERS = 1 << 22;
    private static final int WIDEST = 80;
    private static final int NARROWEST = 16;
    private static final String GAP = "  ";

    private final Writer out;
    private final Console console;
    private final List<List<String>> held = new ArrayList<>();
    private final int[] widths;
    private final boolean[] textual;
    private List<String> blockLabels = List.of();
    private long heldCharacters;
    private boolean started;
    private boolean shortened;

    TablePrinter(Writer out, List<String> columns, Console console) {
        this.out = out;
        this.console = console;
        this.widths = new int[columns.size()];
        this.textual = new boolean[columns.size()];
        hold(columns.stream().map(CellText::printable).toList());
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            String text = CellText.printable(CellText.text(cell));
            textual[texts.size()] |= !started && !text.isEmpty() && !CellText.isNumber(cell);
            texts.add(text);
        }
        if (started) {
            line(texts);
        } else if (hold(texts) > MEASURED_ROWS || heldCharacters > MEASURED_CHARACTERS) {
            start();
        }
    }

    private int hold(List<String> texts) {
        Arrays.setAll(
                widths,
                i -> Math.max(widths[i], Math.min(Math.max(WIDEST, console.width()), CellText.width(texts.get(i)))));
        held.add(texts);
        heldCharacters += texts.stream().mapToLong(String::length).sum();
        return held.size();
    }

    private void start() throws IOException {
        started = true;
        while (console.width() > 0
                && Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) > console.width()) {
            int widest = IntStream.range(0, widths.length)
                    .boxed()
                    .filter(i -> textual[i])
                    .max(Comparator.comparingInt(i -> widths[i]))
                    .orElse(0);
            if (!textual[widest] || widths[widest] <= NARROWEST) {
                blockLabels = padded(held.remove(0));
                break;
            }
            widths[widest]--;
        }
        if (blockLabels.isEmpty()) {
            line(held.remove(0));
            line(Arrays.stream(widths).mapToObj("-"::repeat).toList());
        }
        for (List<String> texts : held) {
            line(texts);
        }
        held.clear();
    }

    private List<String> padded(List<String> labels) {
        int widest = Math.min(
                console.width() / 2,
                labels.stream().mapToInt(CellText::width).max().orElse(0));
        return labels.stream()
                .map(label -> label + " ".repeat(Math.max(0, widest - CellText.width(label))) + GAP)
                .toList();
    }

    private void block(List<String> texts) throws IOException {
        for (int i = 0; i < texts.size(); i++) {
            out.append((blockLabels.get(i) + texts.get(i)).stripTrailing()).append('\n');
        }
        out.append('\n');
    }

    private void line(List<String> texts) throws IOException {
        if (!blockLabels.isEmpty()) {
            block(texts);
            return;
        }
        StringJoiner line = new StringJoiner(GAP);
        for (int i = 0; i < widths.length; i++) {
            String text = console.width() > 0 && textual[i] ? CellText.fit(texts.get(i), widths[i]) : texts.get(i);
            shortened |= !text.equals(texts.get(i));
            String padding = " ".repeat(Math.max(0, widths[i] - CellText.width(text)));
            line.add(textual[i] ? text + padding : padding + text);
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }

    @Override
    public void finish() throws IOException {
        if (!started && widths.length > 0) {
            start();
        }
        out.flush();
        if (shortened) {
            console.note("Some cells are cut to fit the terminal. Pipe the output, or use --format csv or json.");
        }
    }
}
