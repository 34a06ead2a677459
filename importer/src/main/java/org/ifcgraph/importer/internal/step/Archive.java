package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ifcgraph.IfcGraphException;

/** The one model in an .ifczip, checked against its checksum and the limit on expansion as it is read. */
final class Archive extends InputStream {
    private final ZipFile zip;
    private final ZipEntry entry;
    private final InputStream in;
    private final String label;
    private final long allowed;
    private final CRC32 checksum = new CRC32();
    private long expanded;

    private Archive(ZipFile zip, String label, long archiveSize) throws IOException {
        this.zip = zip;
        this.label = label;
        this.entry = model(zip, label);
        this.allowed = Math.max(Limits.ZIP_FREE_BYTES, Limits.ZIP_RATIO * archiveSize);
        requireAllowed(entry.getSize());
        this.in = zip.getInputStream(entry);
    }

    static Source.Opened open(Path path, String label) throws IOException {
        // Any byte is valid in this charset. Names that are flagged as UTF-8 are still read as that.
        ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1);
        try {
            Archive archive = new Archive(zip, label, Files.size(path));
            return new Source.Opened(archive, archive.entry.getSize());
        } catch (IOException | IfcGraphException e) {
            zip.close();
            throw e;
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new IOException("a name in the zip archive is malformed", e);
        }
    }

    private static ZipEntry model(ZipFile zip, String label) {
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !entry.isDirectory())
                .filter(entry -> !entry.getName()
                        .matches(
                                "(?is)(.*[/\\\\])?(__MACOSX[/\\\\].*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)"))
                .toList();
        List<? extends ZipEntry> models = named(files, "ifc");
        if (models.isEmpty()) {
            // Whatever else it may be is refused by its content, with its name.
            models = files.size() == 1 ? files : named(files, "ifcxml|ifcjson|ifcx|stp|step");
        }
        if (models.size() == 1) {
            return models.get(0);
        }
        throw new IfcGraphException(label
                + (models.isEmpty()
                        ? ": this zip archive holds no .ifc file. Give an .ifc file or an archive with one."
                        : ": this zip archive holds " + models.size() + " models ("
                                + models.stream()
                                        .limit(5)
                                        .map(entry -> Warnings.excerpt(entry.getName()))
                                        .collect(Collectors.joining(", "))
                                + "). Unpack it and import the folder."));
    }

    private static List<? extends ZipEntry> named(List<? extends ZipEntry> files, String extensions) {
        return files.stream()
                .filter(entry -> entry.getName().matches("(?is).*\\.(" + extensions + ")"))
                .toList();
    }

    private void requireAllowed(long size) {
        if (size > allowed) {
            throw new IfcGraphException(label + ": this zip archive expands past the limit of " + Limits.ZIP_RATIO
                    + " times its size. If you trust it, unpack it and import the .ifc file.");
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = readNBytes(1);
        return one.length == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count >= 0) {
            checksum.update(into, offset, count);
            expanded += count;
            requireAllowed(expanded);
        } else if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
