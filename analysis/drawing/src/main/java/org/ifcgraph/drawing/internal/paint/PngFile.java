package org.ifcgraph.drawing.internal.paint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The PNG format for plain RGB. ImageIO would load Java 2D, which a snapshot does not need, and takes several times as long. */
public final class PngFile {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private PngFile() {}

    /**
     * Writes a whole file.
     *
     * @param pixels as RGB, row after row from the top
     */
    public static void write(int[] pixels, int width, OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(3);
        try (OutputStream rows = new DeflaterOutputStream(packed, deflater)) {
            byte[] row = new byte[1 + 3 * width];
            for (int start = 0; start < pixels.length; start += width) {
                for (int x = 0; x < width; x++) {
                    row[3 * x + 1] = (byte) (pixels[start + x] >> 16);
                    row[3 * x + 2] = (byte) (pixels[start + x] >> 8);
                    row[3 * x + 3] = (byte) pixels[start + x];
                }
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(pixels.length / width)
                        .put((byte) 8)
                        .put((byte) 2)
                        .array());
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        file.flush();
    }

    private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
        CRC32 check = new CRC32();
        check.update(type.getBytes(UTF_8));
        check.update(data);
        file.writeInt(data.length);
        file.writeBytes(type);
        file.write(data);
        file.writeInt((int) check.getValue());
    }
}
