package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.instances.shared.Instance;

/**
 * The outlines of the profiles that are given by their dimensions, each about the middle of its box. A sloped flange or
 * leg has its stated thickness where steel tables measure it: half way from the web's back or middle to its tip.
 */
record ParametricProfiles(ShapeContext context, Instance profile) {

    List<Contour> contours() {
        return switch (profile.ifcType()) {
            case "IfcRectangleProfileDef" -> List.of(rectangle(size("XDim"), size("YDim"), 0));
            case "IfcRoundedRectangleProfileDef" ->
                List.of(rectangle(size("XDim"), size("YDim"), radius("RoundingRadius")));
            case "IfcRectangleHollowProfileDef" -> hollowRectangle();
            case "IfcCircleProfileDef" -> List.of(circle(size("Radius")));
            case "IfcCircleHollowProfileDef" -> hollowCircle();
            case "IfcEllipseProfileDef" ->
                List.of(new Contour.Oval(
                        size("SemiAxis1"), size("SemiAxis2"), Math.max(size("SemiAxis1"), size("SemiAxis2"))));
            case "IfcIShapeProfileDef", "IfcAsymmetricIShapeProfileDef" -> List.of(iShape());
            case "IfcLShapeProfileDef" -> List.of(lShape());
            case "IfcUShapeProfileDef" -> List.of(uShape());
            case "IfcCShapeProfileDef" -> List.of(cShape());
            case "IfcTShapeProfileDef" -> List.of(tShape());
            case "IfcZShapeProfileDef" -> List.of(zShape());
            case "IfcTrapeziumProfileDef" -> List.of(trapezium());
            case "IfcCraneRailAShapeProfileDef", "IfcCraneRailFShapeProfileDef" -> List.of(craneRail());
            default -> throw Attributes.unknown(profile, "profile");
        };
    }

    private double size(String attribute) {
        return context.size(profile, attribute);
    }

    private double radius(String attribute) {
        return context.size(profile, attribute, 0);
    }

    private double slope(String attribute) {
        return Math.tan(context.angle(profile, attribute));
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new GeometryException("its walls, webs or flanges are thicker than it has room for");
        }
    }

    private static Contour.Corner at(double x, double y) {
        return new Contour.Corner(x, y, 0);
    }

    private static Contour.Corner at(double x, double y, double radius) {
        return new Contour.Corner(x, y, radius);
    }

    /** Half of an outline, and its mirror image: across the Y axis if {@code x} is -1, and across the X axis if {@code y} is. */
    private static Contour mirrored(List<Contour.Corner> half, int x, int y) {
        List<Contour.Corner> all = new ArrayList<>(half);
        for (int i = half.size() - 1; i >= 0; i--) {
            all.add(at(x * half.get(i).x(), y * half.get(i).y(), half.get(i).radius()));
        }
        return new Contour.Sides(all);
    }

    private static Contour rectangle(double width, double depth, double radius) {
        return mirrored(List.of(at(-width / 2, -depth / 2, radius), at(width / 2, -depth / 2, radius)), 1, -1);
    }

    private Contour circle(double radius) {
        return new Contour.Oval(radius, radius, size("Radius"));
    }

    private List<Contour> hollowRectangle() {
        double wall = size("WallThickness");
        double least = Math.min(size("XDim"), size("YDim"));
        require(2 * wall <= least);
        Contour outer = rectangle(size("XDim"), size("YDim"), radius("OuterFilletRadius"));
        return 2 * wall == least
                ? List.of(outer)
                : List.of(
                        outer,
                        rectangle(size("XDim") - 2 * wall, size("YDim") - 2 * wall, radius("InnerFilletRadius")));
    }

    private List<Contour> hollowCircle() {
        double inner = size("Radius") - size("WallThickness");
        require(inner >= 0);
        return inner == 0 ? List.of(circle(size("Radius"))) : List.of(circle(size("Radius")), circle(inner));
    }

    private record Flange(double width, double thickness, double fillet, double edge, double slope) {

        /** From its outer tip to the web, on the right. The side is -1 for a bottom flange, and 1 for a top one. */
        List<Contour.Corner> corners(double depth, double web, int side) {
            require(web <= width && thickness >= slope * width / 4);
            return List.of(
                    at(width / 2, side * depth / 2),
                    at(width / 2, side * (depth / 2 - thickness + slope * width / 4), edge),
                    at(web / 2, side * (depth / 2 - thickness - slope * (width / 4 - web / 2)), fillet));
        }
    }

    private Flange flange(String width, String prefix, String fillet, double thickness) {
        return new Flange(
                size(width),
                context.size(profile, prefix + "Thickness", thickness),
                radius(fillet),
                radius(prefix + "EdgeRadius"),
                slope(prefix + "Slope"));
    }

    private Contour iShape() {
        // IFC2X3 derives the asymmetric profile from the symmetric one, whose flange is then the bottom one.
        Flange bottom = Attributes.has(profile, "BottomFlangeWidth")
                ? flange("BottomFlangeWidth", "BottomFlange", "BottomFlangeFilletRadius", size("BottomFlangeThickness"))
                : flange("OverallWidth", "Flange", "FilletRadius", size("FlangeThickness"));
        Flange top = Attributes.has(profile, "TopFlangeWidth")
                ? flange("TopFlangeWidth", "TopFlange", "TopFlangeFilletRadius", bottom.thickness())
                : bottom;
        double depth = size("OverallDepth");
        require(bottom.thickness() + top.thickness() <= depth);
        List<Contour.Corner> half = new ArrayList<>(top.corners(depth, size("WebThickness"), 1));
        Collections.reverse(half);
        half.addAll(0, bottom.corners(depth, size("WebThickness"), -1));
        return mirrored(half, -1, 1);
    }

    private Contour tShape() {
        double y = size("Depth") / 2;
        double x = size("FlangeWidth") / 2;
        double web = size("WebThickness") / 2;
        double under = y - size("FlangeThickness");
        require(web <= x && under >= -y);
        double webSlope = slope("WebSlope");
        double flangeSlope = slope("FlangeSlope");
        double rootY = (under - flangeSlope * (x / 2 - web)) / (1 - flangeSlope * webSlope);
        return mirrored(
                List.of(
                        at(web - webSlope * y, -y, radius("WebEdgeRadius")),
                        at(web + webSlope * rootY, rootY, radius("FilletRadius")),
                        at(x, under + flangeSlope * x / 2, radius("FlangeEdgeRadius")),
                        at(x, y)),
                -1,
                1);
    }

    private Contour lShape() {
        double y = size("Depth") / 2;
        double x = context.size(profile, "Width", 2 * y) / 2;
        double thickness = size("Thickness");
        require(thickness <= 2 * Math.min(x, y));
        double slope = slope("LegSlope");
        double rootX = (thickness - x - slope * (thickness - y)) / (1 - slope * slope);
        double edge = radius("EdgeRadius");
        return new Contour.Sides(List.of(
                at(-x, -y),
                at(x, -y),
                at(x, thickness - y - slope * x, edge),
                at(rootX, thickness - y - slope * rootX, radius("FilletRadius")),
                at(thickness - x - slope * y, y, edge),
                at(-x, y)));
    }

    private Contour uShape() {
        double y = size("Depth") / 2;
        double x = size("FlangeWidth") / 2;
        double web = size("WebThickness");
        double flange = size("FlangeThickness");
        require(web <= 2 * x && flange <= y);
        double slope = slope("FlangeSlope");
        return mirrored(
                List.of(
                        at(-x, -y),
                        at(x, -y),
                        at(x, flange - y - slope * x, radius("EdgeRadius")),
                        at(web - x, flange - y + slope * (x - web), radius("FilletRadius"))),
                1,
                -1);
    }

    private Contour cShape() {
        double y = size("Depth") / 2;
        double x = size("Width") / 2;
        double wall = size("WallThickness");
        double lip = size("Girth") - y;
        require(wall <= Math.min(x, y) && lip <= 0);
        double inner = radius("InternalFilletRadius");
        double outer = inner > 0 ? inner + wall : 0;
        return mirrored(
                List.of(
                        at(-x, -y, outer),
                        at(x, -y, outer),
                        at(x, lip),
                        at(x - wall, lip),
                        at(x - wall, wall - y, inner),
                        at(wall - x, wall - y, inner)),
                1,
                -1);
    }

    private Contour zShape() {
        double y = size("Depth") / 2;
        double web = size("WebThickness") / 2;
        double tip = size("FlangeWidth") - web;
        double flange = size("FlangeThickness");
        require(web <= tip && flange <= 2 * y);
        List<Contour.Corner> corners = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            corners.addAll(List.of(
                    at(-side * web, -side * y),
                    at(side * tip, -side * y),
                    at(side * tip, side * (flange - y), radius("EdgeRadius")),
                    at(side * web, side * (flange - y), radius("FilletRadius"))));
        }
        return new Contour.Sides(corners);
    }

    private Contour trapezium() {
        double y = size("YDim") / 2;
        double bottom = size("BottomXDim");
        double from = context.length(profile, "TopXOffset");
        double to = from + size("TopXDim");
        double middle = (Math.min(0, from) + Math.max(bottom, to)) / 2;
        return new Contour.Sides(
                List.of(at(-middle, -y), at(bottom - middle, -y), at(to - middle, y), at(from - middle, y)));
    }

    /** Head and base are thinnest at their edges. */
    private Contour craneRail() {
        double y = size("OverallHeight") / 2;
        double head = size("HeadWidth") / 2;
        double web = size("WebThickness") / 2;
        double base = context.size(profile, "BaseWidth2", 2 * head) / 2;
        List<Contour.Corner> half = new ArrayList<>(List.of(at(base, -y), at(base, size("BaseDepth1") - y)));
        if (Attributes.has(profile, "BaseDepth3")) {
            half.addAll(List.of(at(size("BaseWidth4") / 2, size("BaseDepth2") - y), at(web, size("BaseDepth3") - y)));
        } else {
            half.add(at(web, size("BaseDepth2") - y));
        }
        half.addAll(List.of(
                at(web, y - Math.max(size("HeadDepth2"), size("HeadDepth3"))),
                at(head, y - Math.min(size("HeadDepth2"), size("HeadDepth3"))),
                at(head, y, radius("Radius"))));
        return mirrored(half, -1, 1);
    }
}
