package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.ifcgraph.IfcGraphException;

/** Opens the model in a zip or gzip archive, which is checked against its checksum as it is read. */
final class Archive {
    private static final String LITTER =
            "(?is)(.*[/\\\\])?(__MACOSX[/\\\\].*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)";
    private static final int NAMED_IN_REFUSAL = 5;
    private static final int NAMED_IN_WARNING = 100;

    private Archive() {}

    static StepSource.Opened gzip(Path path, StepSource source) throws IOException {
        long packed = Files.size(path);
        // The last four bytes give the size, modulo 4 GB, which will do for a report of progress.
        ByteBuffer size = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel file = FileChannel.open(path)) {
            file.read(size, Math.max(0, packed - Integer.BYTES));
        }
        InputStream raw = Files.newInputStream(path);
        try {
            UnpackedStream text = new UnpackedStream(new GZIPInputStream(raw, 1 << 16), source, packed);
            return new StepSource.Opened(
                    text, Math.max(packed, Integer.toUnsignedLong(size.getInt(0))), List.of(), text::damage);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    static StepSource.Opened zip(Path path, StepSource source) throws IOException {
        ZipFile zip;
        try {
            // Any byte is valid in this charset. Names that are flagged as UTF-8 are still read as that.
            zip = new ZipFile(path.toFile(), ISO_8859_1);
        } catch (IOException e) {
            if (source.salvages()) {
                return withoutDirectory(path, source).orElseThrow(() -> e);
            }
            throw e;
        }
        try {
            List<? extends ZipEntry> models = models(zip);
            ZipEntry model = top(models, source.label());
            UnpackedStream text = new UnpackedStream(new Checked(zip, model), source, Files.size(path));
            text.requireAllowed(model.getSize());
            List<? extends ZipEntry> others =
                    models.stream().filter(entry -> !entry.equals(model)).toList();
            List<String> remarks = others.isEmpty()
                    ? List.of()
                    : List.of(Warnings.excerpt(model.getName()) + " was read, and not "
                            + names(others, NAMED_IN_WARNING));
            return new StepSource.Opened(text, model.getSize(), remarks, text::damage);
        } catch (IOException | IfcGraphException e) {
            zip.close();
            throw e;
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new IOException("a name in the zip archive is malformed", e);
        }
    }

    /** A zip that is cut off lacks its directory, which comes last. This takes the first model from the front. */
    private static Optional<StepSource.Opened> withoutDirectory(Path path, StepSource source) throws IOException {
        long packed = Files.size(path);
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(path)), ISO_8859_1);
        UnpackedStream text = new UnpackedStream(zip, source, packed);
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (isFile(entry) && hasExtension(entry, "ifc")) {
                    String damage =
                            "it has no directory, so its first model was read: " + Warnings.excerpt(entry.getName());
                    return Optional.of(new StepSource.Opened(
                            text, Math.max(packed, entry.getSize()), List.of(), () -> Optional.of(damage)));
                }
                text.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalArgumentException e) {
            // What is wrong with the directory is the better explanation.
        } catch (IfcGraphException e) {
            zip.close();
            throw e;
        }
        zip.close();
        return Optional.empty();
    }

    private static List<? extends ZipEntry> models(ZipFile zip) {
        List<? extends ZipEntry> files = zip.stream().filter(Archive::isFile).toList();
        List<? extends ZipEntry> models = named(files, "ifc");
        // Whatever else it may be is refused by its content, with its name.
        return !models.isEmpty() ? models : files.size() == 1 ? files : named(files, "ifcxml|ifcjson|ifcx|stp|step");
    }

    /** The one model that has all the others in folders below its own. */
    private static ZipEntry top(List<? extends ZipEntry> models, String label) {
        ZipEntry top = models.stream()
                .min(Comparator.comparingInt(entry -> folder(entry).length()))
                .orElseThrow(() -> new IfcGraphException(
                        label + ": this zip archive holds no .ifc file. Give an .ifc file or an archive with one."));
        String folder = folder(top);
        long below = models.stream()
                .map(Archive::folder)
                .filter(other -> other.startsWith(folder) && !other.equals(folder))
                .count();
        if (below < models.size() - 1) {
            throw new IfcGraphException(label + ": this zip archive holds " + models.size() + " models ("
                    + names(models, NAMED_IN_REFUSAL) + "). Unpack it and import the folder.");
        }
        return top;
    }

    private static String folder(ZipEntry entry) {
        String name = entry.getName().replace('\\', '/').replaceFirst("^(\\.?/)+", "");
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static String names(List<? extends ZipEntry> entries, int most) {
        return entries.stream()
                        .limit(most)
                        .map(entry -> Warnings.excerpt(entry.getName()))
                        .collect(Collectors.joining(", "))
                + (entries.size() > most ? " and " + (entries.size() - most) + " more" : "");
    }

    private static boolean isFile(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().matches(LITTER);
    }

    private static boolean hasExtension(ZipEntry entry, String extensions) {
        return entry.getName().matches("(?is).*\\.(" + extensions + ")");
    }

    private static List<? extends ZipEntry> named(List<? extends ZipEntry> files, String extensions) {
        return files.stream().filter(entry -> hasExtension(entry, extensions)).toList();
    }

    /** ZipFile does not check an entry's checksum itself. */
    private static final class Checked extends CheckedInputStream {
        private final ZipFile zip;
        private final long expected;

        Checked(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            this.expected = entry.getCrc();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
