package org.ifcgraph.drawing.internal.paint;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.plan.Pen;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.Escapes;

/** Sheets as SVG, with no style sheet, so that any program reads them alike. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    @Override
    public String toString() {
        return out.toString();
    }

    public static String file(Sheet sheet) {
        return new Svg()
                .add("""
                        <?xml version="1.0" encoding="UTF-8"?>
                        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img">
                        <title>%3$s</title>
                        """, sheet.width(), sheet.height(), sheet.title())
                .hatchings(List.of(Mark.HIGHLIGHT))
                .add("<rect width=\"%s\" height=\"%s\" fill=\"#fff\"/>\n", sheet.width(), sheet.height())
                .sheet(sheet, Svg::identity)
                .add("</svg>\n")
                .toString();
    }

    /** The attributes that say which product an element is, and its title. */
    public static String identity(Product product) {
        Ref ref = product.ref();
        return " data-globalid=\"" + Escapes.markup(ref.globalId().orElse("")) + "\"><title>"
                + Escapes.markup(
                        ref.ifcType() + ref.name().map(name -> " " + name).orElse("")) + "</title";
    }

    /** Markup of our own, in which each {@code %s} stands for a value, which is escaped. */
    public Svg add(String markup, Object... values) {
        out.append(values.length == 0 ? markup : Escapes.fill(markup, values));
        return this;
    }

    public Svg hatchings(Collection<Mark> marks) {
        out.append("<defs>");
        for (Mark mark : marks) {
            add(
                    "<pattern id=\"%s\" width=\"%2$s\" height=\"%2$s\" patternUnits=\"userSpaceOnUse\"><rect width=\"%2$s\" height=\"%2$s\" fill=\"%3$s\" opacity=\".18\"/>"
                            + "<path stroke=\"%3$s\" opacity=\".75\" d=\"",
                    hatch(mark), Pen.TILE, colour(mark.colour()));
            path(Pen.hatching(mark)).add("\"/></pattern>");
        }
        return add("</defs>\n");
    }

    private static String hatch(Mark mark) {
        return "hatch-" + mark.name().toLowerCase(Locale.ROOT);
    }

    /**
     * Adds a sheet's lines, and then its texts.
     *
     * @param identity gives the rest of the start tag of a product's element, without its last bracket
     */
    public Svg sheet(Sheet sheet, Function<Product, String> identity) {
        out.append("<g stroke-linejoin=\"round\">\n");
        for (Sheet.Group group : sheet.groups()) {
            Product product = group.product();
            out.append(group.highlighted() ? "<g class=\"highlight\"" : "<g")
                    .append(product == null ? "" : identity.apply(product))
                    .append('>');
            strokes(group.strokes()).add("</g>\n");
        }
        out.append(
                "</g><g font-family=\"Helvetica, Arial, sans-serif\" stroke=\"#fff\" stroke-opacity=\".8\" stroke-linejoin=\"round\" paint-order=\"stroke\" pointer-events=\"none\">\n");
        sheet.texts().forEach(this::text);
        return add("</g>\n");
    }

    private Svg strokes(List<Sheet.Stroke> strokes) {
        for (int from = 0, to = 0; from < strokes.size(); from = to) {
            Pen pen = strokes.get(from).pen();
            while (to < strokes.size() && strokes.get(to).pen().equals(pen)) {
                to++;
            }
            add("<g").pen(pen).add(">");
            strokes.subList(from, to)
                    .forEach(stroke -> paths(stroke.lines(), pen.fill() != Pen.NONE || pen.hatch() != null));
            add("</g>");
        }
        return this;
    }

    /** SVG would fill an open line too. */
    public Svg paths(List<Line> lines, boolean filled) {
        List<Line> open = filled ? lines.stream().filter(line -> !line.closed()).toList() : List.of();
        if (open.size() < lines.size()) {
            add("<path d=\"")
                    .path(
                            open.isEmpty()
                                    ? lines
                                    : lines.stream().filter(Line::closed).toList())
                    .add("\"/>");
        }
        return open.isEmpty()
                ? this
                : add("<path fill=\"none\" d=\"").path(open).add("\"/>");
    }

    /** The value of the attribute {@code d} for some lines. */
    public static String pathData(List<Line> lines) {
        return new Svg().path(lines).toString();
    }

    /** A pen's attributes. */
    public Svg pen(Pen pen) {
        Mark hatch = pen.hatch();
        out.append(" fill=\"")
                .append(hatch != null ? "url(#" + hatch(hatch) + ")" : colour(pen.fill()))
                .append("\" stroke=\"")
                .append(colour(pen.stroke()))
                .append('"');
        attribute("stroke-width", pen.width());
        if (pen.opacity() < 1) {
            attribute("fill-opacity", pen.opacity());
        }
        if (pen.dash() > 0) {
            add(" stroke-dasharray=\"")
                    .number(pen.dash())
                    .add(" ")
                    .number(pen.dash() / 2)
                    .add("\"");
        }
        return this;
    }

    private void text(Sheet.Text text) {
        out.append("<text");
        if (text.align() == Sheet.Align.UPWARD) {
            add(" transform=\"translate(")
                    .number(text.x())
                    .add(" ")
                    .number(text.y())
                    .add(") rotate(-90)\"");
        } else {
            attribute("x", text.x());
            attribute("y", text.y());
        }
        attribute("font-size", text.size());
        attribute("stroke-width", text.size() / 5);
        out.append(text.align() == Sheet.Align.START ? "" : " text-anchor=\"middle\"")
                .append(text.bold() ? " font-weight=\"bold\"" : "")
                .append(" fill=\"")
                .append(colour(text.colour()))
                .append("\">")
                .append(Escapes.markup(text.text()))
                .append("</text>\n");
    }

    private Svg path(List<Line> lines) {
        for (Line line : lines) {
            for (int i = 0; i < line.points().length; i++) {
                out.append(i == 0 ? 'M' : i == 2 ? 'L' : ' ');
                number(line.points()[i]);
            }
            out.append(line.closed() ? "Z" : "");
        }
        return this;
    }

    private void attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        number(value).out.append('"');
    }

    /** To a hundredth of a pixel, which still looks sharp when a page is zoomed. */
    private Svg number(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        out.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
        if (hundredths % 100 > 0) {
            out.append('.').append(hundredths / 10 % 10);
            if (hundredths % 10 > 0) {
                out.append(hundredths % 10);
            }
        }
        return this;
    }

    public static String colour(int rgb) {
        return rgb == Pen.NONE
                ? "none"
                : "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
