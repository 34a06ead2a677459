package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.report.shared.Escapes;
import org.jspecify.annotations.Nullable;

/** A drawing in pixels, with y downwards, in the order in which it is painted. */
public record Sheet(String title, int width, int height, List<Group> groups, List<Text> texts) {
    /** Lines in one pen. The closed ones are filled together, by the non-zero rule. */
    public record Stroke(Pen pen, List<Line> lines) {}

    /** The strokes of one product, or of something that is none, such as the legend. */
    public record Group(@Nullable Product product, boolean highlighted, List<Stroke> strokes) {
        static Group of(Stroke... strokes) {
            return new Group(null, false, List.of(strokes));
        }
    }

    public enum Align {
        START,
        MIDDLE,
        /** In the middle, and read from the right. */
        UPWARD
    }

    /** One line of text, at a point on its baseline. */
    public record Text(String text, double x, double y, double size, Align align, boolean bold, int colour) {
        /** No common sans-serif font is wider, so text can be laid out with no font at hand. */
        public static double width(String text, double size) {
            return size
                    * text.codePoints()
                            .mapToDouble(c -> c >= 0x2E80 || "MWmw@%".indexOf(c) >= 0
                                    ? 1
                                    : " iljI.,:;'|!ftr()-/".indexOf(c) >= 0
                                            ? 0.38
                                            : Character.isUpperCase(c) ? 0.74 : 0.64)
                            .sum();
        }

        /** On one line, and cut short if it has to be. */
        static String fit(String text, double size, double room) {
            String line = Escapes.line(text.length() > 400 ? text.substring(0, 400) : text);
            if (width(line, size) <= room) {
                return line;
            }
            while (line.length() > 1 && width(line, size) + size > room) {
                line = line.substring(0, line.offsetByCodePoints(line.length(), -1));
            }
            return line + "…";
        }
    }

    /** This, with another below it. */
    public Sheet over(Sheet lower) {
        List<Group> all = new ArrayList<>(groups);
        for (Group group : lower.groups) {
            all.add(new Group(
                    group.product(),
                    group.highlighted(),
                    group.strokes().stream()
                            .map(stroke -> new Stroke(
                                    stroke.pen(),
                                    stroke.lines().stream().map(this::lowered).toList()))
                            .toList()));
        }
        List<Text> words = new ArrayList<>(texts);
        lower.texts.forEach(text -> words.add(new Text(
                text.text(), text.x(), text.y() + height, text.size(), text.align(), text.bold(), text.colour())));
        return new Sheet(title, width, height + lower.height, all, words);
    }

    private Line lowered(Line line) {
        double[] points = new double[line.points().length];
        Arrays.setAll(points, i -> line.points()[i] + (i % 2 == 0 ? 0 : height));
        return new Line(points, line.closed());
    }
}
