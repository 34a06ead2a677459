package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.ZipException;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** An IFC file, plain or zipped, whose text can be read more than once. */
public final class Source {
    private static final int SNIFFED = 2048;

    private final Path path;
    private final String label;
    private final @Nullable Charset encoding;
    private final String stamp;
    private volatile boolean transcoded;

    /**
     * Names a file, and refuses one that is not there.
     *
     * @param label what messages call the file
     * @param encoding the encoding of raw bytes in strings, or null to tell it from the bytes
     */
    public Source(Path path, String label, @Nullable Charset encoding) {
        this.path = path;
        this.label = label;
        this.encoding = encoding;
        this.stamp = stamp();
    }

    private String stamp() {
        try {
            return Files.size(path) + " " + Files.getLastModifiedTime(path);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The passes over a file only add up if they all read the same file. */
    void requireUnchanged() {
        if (!stamp.equals(stamp())) {
            throw changed();
        }
    }

    IfcGraphException changed() {
        return new IfcGraphException(
                label + ": the file changed while it was read. Import it again once it is written.");
    }

    public String label() {
        return label;
    }

    /** The encoding of strings in what {@link #open} gave, if it is known. */
    @Nullable
    Charset encoding() {
        return transcoded ? UTF_8 : encoding;
    }

    /** The SHA-256 of the file as it lies there. */
    public String hash() {
        try (InputStream in = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw unreadable(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** The text in an encoding that agrees with ASCII, with no byte-order mark, and its size as far as that is known. */
    record Opened(InputStream text, long size) {}

    Opened open() throws IOException {
        Opened raw = isZip() ? Archive.open(path, label) : new Opened(Files.newInputStream(path), Files.size(path));
        try {
            InputStream text = decoded(new BufferedInputStream(raw.text()));
            ForeignFormats.refuse(label, new String(peek(text, SNIFFED), ISO_8859_1));
            return new Opened(text, raw.size());
        } catch (IOException | RuntimeException e) {
            raw.text().close();
            throw e;
        }
    }

    private boolean isZip() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(3), ISO_8859_1).matches("PK[\u0003\u0005\u0007]");
        }
    }

    private InputStream decoded(InputStream in) throws IOException {
        String start = HexFormat.of().formatHex(peek(in, 4));
        String wide = start.matches("fffe0000|..000000")
                ? "UTF-32LE"
                : start.matches("0000feff|000000..")
                        ? "UTF-32BE"
                        : start.matches("fffe.*|..00..00")
                                ? "UTF-16LE"
                                : start.matches("feff.*|00..00..") ? "UTF-16BE" : null;
        InputStream text = in;
        if (wide != null) {
            transcoded = true;
            text = new BufferedInputStream(new Utf8Stream(new InputStreamReader(in, Charset.forName(wide))));
        }
        while (HexFormat.of().formatHex(peek(text, 3)).equals("efbbbf")) {
            text.skipNBytes(3);
        }
        return text;
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    IfcGraphException unreadable(IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "no such file. Check the path.";
        } else if (failure instanceof AccessDeniedException) {
            cause = "no permission to read it. Check the file's owner and mode.";
        } else if (failure instanceof ZipException || failure instanceof EOFException) {
            cause = "the zip archive is damaged, cut off or encrypted (" + failure.getMessage()
                    + "). Copy or zip it again.";
        } else {
            cause = "cannot read it (" + failure.getMessage() + "). Check the path and the disk.";
        }
        return new IfcGraphException(label + ": " + cause, failure);
    }
}
