package org.ifcgraph.drawing.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.drawing.internal.outline.Normals;
import org.ifcgraph.drawing.internal.scene.Piece;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.objects.shared.rule.Frame;

/** Paints products through a camera, with a depth buffer and no graphics library. Marked ones show through all else. */
public final class ShadedView {
    private static final int WIDTH = Camera.WIDTH;
    private static final int HEIGHT = Camera.HEIGHT;
    private static final double FOCUS = HEIGHT / 2.0 / Math.tan(Math.toRadians(Camera.DEGREES / 2.0));
    private static final double NEAR = 0.2;

    private final Camera camera;
    private final int[] pixels = new int[WIDTH * HEIGHT];
    /** The reciprocal of each pixel's depth, which is linear across a triangle. 0 is infinitely far. */
    private final float[] nearness = new float[WIDTH * HEIGHT];

    private final int[] owners = new int[WIDTH * HEIGHT];
    private int owner;

    private ShadedView(Camera camera) {
        this.camera = camera;
        Arrays.fill(pixels, 0xFFFFFF);
    }

    /** The pixels as RGB, row after row from the top. */
    public static int[] of(Camera camera, List<Product> around, List<Product> marked) {
        ShadedView view = new ShadedView(camera);
        around.forEach(product -> view.paint(product, product.role() == Role.WINDOW ? 0xCFE6F5 : 0xF2F3F5));
        view.outline(0, 0x9AA2AE);
        int first = view.owner;
        Arrays.fill(view.nearness, 0);
        marked.forEach(product -> view.paint(product, 0xFF8A33));
        view.outline(first, 0x5A2400);
        marked.forEach(view::ring);
        return view.pixels;
    }

    /** Right, up and away from the eye. */
    private double[] seen(double[] points) {
        List<Frame.Vector> axes = List.of(Camera.RIGHT, Camera.UP, Camera.DIRECTION);
        double[] seen = new double[points.length];
        for (int i = 0; i < points.length; i += 3) {
            Frame.Vector from = new Frame.Vector(
                    points[i] - camera.eye().x(),
                    points[i + 1] - camera.eye().y(),
                    points[i + 2] - camera.eye().z());
            for (int axis = 0; axis < 3; axis++) {
                seen[i + axis] = from.dot(axes.get(axis));
            }
        }
        return seen;
    }

    private double[] middle(Product product) {
        return seen(new double[] {
            product.box().midX(), product.box().midY(), product.box().midZ()
        });
    }

    private void paint(Product product, int colour) {
        owner++;
        double[] middle = middle(product);
        double radius = product.box().diagonal() / 2;
        double reach = (middle[2] + radius) / FOCUS / 2;
        if (Math.abs(middle[0]) - radius > WIDTH * reach || Math.abs(middle[1]) - radius > HEIGHT * reach) {
            return;
        }
        for (Piece piece : product.pieces()) {
            double[] points = seen(piece.placed());
            int[] triangles = piece.triangles();
            for (int at = 0; at < triangles.length; at += 3) {
                triangle(points, new int[] {3 * triangles[at], 3 * triangles[at + 1], 3 * triangles[at + 2]}, colour);
            }
        }
    }

    /** What is behind the eye is cut off, which leaves up to four corners. */
    private void triangle(double[] p, int[] corners, int colour) {
        double[] screen = new double[12];
        int count = 0;
        for (int i = 0; i < 3; i++) {
            int a = corners[i];
            int b = corners[(i + 1) % 3];
            if (p[a + 2] >= NEAR) {
                count = project(screen, count, p[a], p[a + 1], p[a + 2]);
            }
            if ((p[a + 2] >= NEAR) != (p[b + 2] >= NEAR)) {
                double share = (NEAR - p[a + 2]) / (p[b + 2] - p[a + 2]);
                count = project(
                        screen, count, p[a] + share * (p[b] - p[a]), p[a + 1] + share * (p[b + 1] - p[a + 1]), NEAR);
            }
        }
        int shade = shade(p, corners, colour);
        for (int last = 6; last < count; last += 3) {
            fill(screen, last - 3, last, shade);
        }
    }

    private static int project(double[] screen, int at, double x, double y, double depth) {
        screen[at] = WIDTH / 2.0 + FOCUS * x / depth;
        screen[at + 1] = HEIGHT / 2.0 - FOCUS * y / depth;
        screen[at + 2] = 1 / depth;
        return at + 3;
    }

    private static int shade(double[] p, int[] corners, int colour) {
        double[] normal = new double[3];
        Normals.unit(p, corners[0], corners[1], corners[2], normal, 0);
        double share = 0.7 + 0.3 * Math.min(1, Math.abs(0.3 * normal[0] + 0.55 * normal[1] - 0.78 * normal[2]));
        return (int) ((colour >> 16) * share) << 16
                | (int) ((colour >> 8 & 0xFF) * share) << 8
                | (int) ((colour & 0xFF) * share);
    }

    /** The triangle of the first corner and two others, row by row. */
    private void fill(double[] s, int b, int c, int colour) {
        double area = (s[b] - s[0]) * (s[c + 1] - s[1]) - (s[c] - s[0]) * (s[b + 1] - s[1]);
        if (area == 0) {
            return;
        }
        double byX = ((s[b + 2] - s[2]) * (s[c + 1] - s[1]) - (s[c + 2] - s[2]) * (s[b + 1] - s[1])) / area;
        double byY = ((s[c + 2] - s[2]) * (s[b] - s[0]) - (s[b + 2] - s[2]) * (s[c] - s[0])) / area;
        int top = (int) Math.max(0, Math.ceil(Math.min(s[1], Math.min(s[b + 1], s[c + 1]))));
        int bottom = (int) Math.min(HEIGHT - 1, Math.floor(Math.max(s[1], Math.max(s[b + 1], s[c + 1]))));
        int[] corners = {0, b, c, 0};
        for (int y = top; y <= bottom; y++) {
            double left = WIDTH;
            double right = -1;
            for (int side = 0; side < 3; side++) {
                int from = corners[side];
                int to = corners[side + 1];
                if ((s[from + 1] <= y) != (s[to + 1] <= y)) {
                    double x = s[from] + (y - s[from + 1]) * (s[to] - s[from]) / (s[to + 1] - s[from + 1]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            for (int x = (int) Math.max(0, Math.ceil(left)); x <= Math.min(WIDTH - 1, right); x++) {
                float near = (float) (s[2] + byX * (x - s[0]) + byY * (y - s[1]));
                int pixel = y * WIDTH + x;
                // Faces that lie in one plane would else flicker through each other.
                if (near > nearness[pixel] * 1.00001f) {
                    nearness[pixel] = near;
                    pixels[pixel] = colour;
                    owners[pixel] = owner;
                }
            }
        }
    }

    /** Draws where a product that was painted after the given one meets anything else. */
    private void outline(int after, int colour) {
        for (int pixel = 0; pixel + WIDTH < pixels.length; pixel++) {
            int own = owners[pixel];
            int right = (pixel + 1) % WIDTH == 0 ? own : owners[pixel + 1];
            int below = owners[pixel + WIDTH];
            if ((own != right || own != below) && Math.max(own, Math.max(right, below)) > after) {
                pixels[pixel] = colour;
            }
        }
    }

    /** Round what is too small to be seen. */
    private void ring(Product product) {
        double[] middle = middle(product);
        double[] at = new double[3];
        project(at, 0, middle[0], middle[1], middle[2]);
        for (int step = 0; step < 90 && FOCUS * product.box().diagonal() / middle[2] < 8; step++) {
            int x = (int) (at[0] + (6 + step % 2) * Math.cos(step * Math.PI / 45));
            int y = (int) (at[1] + (6 + step % 2) * Math.sin(step * Math.PI / 45));
            if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) {
                pixels[y * WIDTH + x] = Mark.FAILED.colour();
            }
        }
    }
}
