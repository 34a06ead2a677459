package org.ifcgraph.drawing.internal.plan;

import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.shared.Mark;
import org.jspecify.annotations.Nullable;

/**
 * How lines are drawn. Colours are RGB, or {@link #NONE}, and the width is in pixels.
 *
 * @param opacity of the fill
 * @param dash the length of a dash in pixels, or 0
 * @param hatch whose hatching fills it, in place of a colour
 */
public record Pen(
        int fill,
        double opacity,
        int stroke,
        double width,
        double dash,
        @Nullable Mark hatch) {
    public static final int NONE = -1;
    public static final int INK = 0x1C2430;
    public static final int SOFT = 0x5A6575;

    /** The side of a hatching's tile, in pixels. */
    public static final int TILE = 7;

    static final Pen STRUCTURE = of(0x3B4350, 0x3B4350, 0.5);
    static final Pen CUT = of(0xD5D9DF, 0x3B4350, 0.7);
    static final Pen DOOR = of(0xF6E3B4, 0x8A5A00, 0.6);
    static final Pen SWING = of(NONE, 0x8A5A00, 0.8);
    static final Pen WINDOW = of(0xA9D8F5, 0x0072B2, 0.7);
    static final Pen BELOW = of(0xFFFFFF, 0x77808D, 0.55);
    /** A cut wall below the cut. It has no fill, which would hide the window on it. */
    static final Pen SILL = of(NONE, 0x77808D, 0.55);

    static final Pen SERVICE = of(0xE1F3EE, 0x117733, 0.7);
    static final Pen ROOM = new Pen(0xE9EDF3, 0.55, 0xB4BCC8, 0.4, 0, null);
    static final Pen ABOVE = new Pen(NONE, 1, 0x5A6575, 0.7, 4, null);
    static final Pen WINDOW_ABOVE = new Pen(0xA9D8F5, 0.7, 0x0072B2, 0.7, 3, null);
    static final Pen FROM_ABOVE = of(0xE9ECF0, 0x3B4350, 0.55);
    static final Pen SERVICE_ABOVE = new Pen(0xB9E2D6, 0.5, 0x117733, 0.8, 4, null);
    /** The part of a stair that is above the cut. */
    static final Pen STAIR_ABOVE = new Pen(NONE, 1, 0xA3ABB7, 0.5, 3, null);

    static final Pen ROUTE = of(NONE, 0x332288, 3);
    static final Pen ROUTE_HALO = of(NONE, 0xFFFFFF, 6);
    static final Pen ROUTE_END = of(0x332288, 0xFFFFFF, 1.2);
    static final Pen ROUTE_START = of(0xFFFFFF, 0x332288, 2.5);

    static Pen of(int fill, int stroke, double width) {
        return new Pen(fill, 1, stroke, width, 0, null);
    }

    /** The pen of a mark. Its line is broken if the object is above the cut, or is no longer there. */
    public static Pen of(Mark mark, boolean above) {
        return new Pen(
                NONE,
                1,
                mark.colour(),
                2.2,
                above || mark.isOfOldRevision() ? 6 : 0,
                hatching(mark).isEmpty() ? null : mark);
    }

    /** With an opaque fill, so that it shows exactly the colour that the legend has. */
    Pen filled(int colour) {
        return new Pen(colour, 1, stroke, width, dash, null);
    }

    /** With a clear fill in place of a translucent one, which would tint what is under it. It can still be clicked. */
    Pen withoutTint() {
        return opacity < 1 ? new Pen(fill, 0, stroke, width, dash, hatch) : this;
    }

    /** As light, and with no hue. */
    Pen grey() {
        return new Pen(grey(fill), opacity, grey(stroke), width, dash, hatch);
    }

    private static int grey(int rgb) {
        return rgb == NONE ? NONE : 0x010101 * ((30 * (rgb >> 16) + 59 * (rgb >> 8 & 0xFF) + 11 * (rgb & 0xFF)) / 100);
    }

    /** The lines of one tile of a mark's hatching. */
    public static List<Line> hatching(Mark mark) {
        double half = TILE / 2.0;
        List<Line> rising =
                List.of(Line.open(-1, half + 1, half + 1, -1), Line.open(half - 1, TILE + 1, TILE + 1, half - 1));
        Line level = Line.open(0, half, TILE, half);
        Line plumb = Line.open(half, 0, half, TILE);
        return switch (mark) {
            case OLD_PLACE, NONE -> List.of();
            case HIGHLIGHT, FAILED, SIDE_A -> rising;
            case ADDED -> List.of(level, plumb);
            case REMOVED -> List.of(Line.open(0, 0, TILE, TILE), Line.open(0, TILE, TILE, 0));
            case MOVED, SIDE_B -> List.of(plumb);
            case CHANGED -> List.of(level);
        };
    }
}
