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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** An IFC file, plain, zipped or gzipped, whose text can be read more than once. */
public final class StepSource {
    /** The first bytes of a gzip archive. */
    static final String GZIP = "\u001f\u008b";

    private static final int SNIFFED = 2048;

    private final Path path;
    private final String label;
    private final @Nullable Charset encoding;
    private final String stamp;
    private final boolean salvages;
    private volatile boolean transcoded;
    private volatile String archiveKind = "zip";

    /** A file that must be whole. */
    public StepSource(Path path, String label, @Nullable Charset encoding) {
        this(path, label, encoding, false);
    }

    /**
     * Names a file, and refuses one that is not there.
     *
     * @param label what messages call the file
     * @param encoding the encoding of raw bytes in strings, or null to tell it from the bytes
     * @param salvages whether to pass over what cannot be read
     */
    public StepSource(Path path, String label, @Nullable Charset encoding, boolean salvages) {
        this.salvages = salvages;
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
    public void requireUnchanged() {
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

    boolean salvages() {
        return salvages;
    }

    String archiveKind() {
        return archiveKind;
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

    /**
     * The text in an encoding that agrees with ASCII, with no byte-order mark, and its size as far as that is known.
     *
     * @param remarks which other models its archive holds
     * @param damage what was wrong with its archive, once the text has been read
     */
    record Opened(InputStream text, long size, List<String> remarks, Supplier<Optional<String>> damage) {}

    Opened open() throws IOException {
        Opened raw = unpacked();
        try {
            InputStream text = decoded(new BufferedInputStream(raw.text()));
            ForeignFormats.refuse(label, new String(peek(text, SNIFFED), ISO_8859_1));
            return new Opened(text, raw.size(), raw.remarks(), raw.damage());
        } catch (IOException | RuntimeException e) {
            raw.text().close();
            throw e;
        }
    }

    private Opened unpacked() throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(3), ISO_8859_1);
        }
        if (start.startsWith(GZIP)) {
            archiveKind = "gzip";
            return Archive.gzip(path, this);
        }
        return start.matches("PK[\u0003\u0005\u0007]")
                ? Archive.zip(path, this)
                : new Opened(Files.newInputStream(path), Files.size(path), List.of(), Optional::empty);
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
            cause = "the " + archiveKind + " archive is damaged, cut off or encrypted ("
                    + Objects.toString(failure.getMessage(), "it ends early") + "). Copy or zip it again."
                    + (salvages ? "" : SyntaxError.SALVAGE_HINT);
        } else {
            cause = "cannot read it (" + failure.getMessage() + "). Check the path and the disk.";
        }
        return new IfcGraphException(label + ": " + cause, failure);
    }
}
