package org.ifcgraph.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    @TempDir
    Path folder;

    @Test
    void aPictureShowsWhatTheSvgDoes() throws Exception {
        Drawing ground = Drawing.of(Models.STUDIO).withStorey("Ground").withPixels(1000);
        Drawn plan = Drawn.of(ground);
        Rectangle2D wall = Drawn.box(plan.of(Models.SOUTH_WALL_ID, "//@d"));
        ground.write(folder.resolve("plan.PNG"));
        BufferedImage picture = ImageIO.read(folder.resolve("plan.PNG").toFile());
        assertThat(picture.getWidth()).isEqualTo(1000);
        double zoom = 1000 / Double.parseDouble(plan.all("/svg/@width").get(0));
        assertThat(picture.getRGB((int) (zoom * (wall.getMinX() + 20)), (int) (zoom * wall.getCenterY())))
                .isEqualTo(0xFF3B4350);
        assertThat(picture.getRGB(2, 2)).isEqualTo(0xFFFFFFFF);
    }

    /** Java finds its fonts through fontconfig on Linux, and keeps what it found in the user's home. */
    @Test
    void aMachineWithNoFontsGetsAPictureAndThePackagesToInstall() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Path picture = folder.resolve("plan.png");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PictureTest.class.getName(),
                        Fixtures.ifc("studio.ifc").toString(),
                        picture.toString())
                .redirectErrorStream(true);
        java.environment().remove("DISPLAY");
        java.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        assertThat(new String(java.start().getInputStream().readAllBytes(), UTF_8))
                .contains("no text", "fonts-dejavu-core")
                .doesNotContain("\tat ");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(2000);
    }

    public static void main(String[] arguments) throws IOException {
        System.out.println(Drawing.of(IfcFile.read(Path.of(arguments[0])))
                .withStorey("Ground")
                .write(Path.of(arguments[1])));
    }
}
