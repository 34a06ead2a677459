package org.ifcgraph.report.shared;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;

/** Writes a file so that one that is already there is only replaced by a whole one, wherever its folder allows that. */
public final class WholeFile {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /**
     * Refuses, before any work is done, a report file that cannot be written or that is one of the command's inputs.
     *
     * @param option the option that named it, for the message
     */
    public static void requireWritable(Path file, String option, Collection<Path> inputs) {
        // With a forgotten file name, the option would take the first input for it.
        requireWritable(
                file,
                target -> target.toString().matches("(?is).*\\.(ifc|ifczip|ifc\\.gz|ids)") || isAmong(target, inputs),
                "The report would overwrite " + file + ". Give " + option + " a file of its own.");
    }

    /** The same for an IFC file that a command writes. Unlike a report, it may have the name of a model. */
    public static void requireWritableIfc(Path file, String option, Collection<Path> inputs) {
        requireWritable(
                file,
                target -> isAmong(target, inputs),
                "The output would overwrite the input " + file + ". Give " + option + " a file of its own.");
    }

    private static boolean isAmong(Path target, Collection<Path> inputs) {
        return inputs.stream().map(RealPath::of).anyMatch(target::equals);
    }

    private static void requireWritable(Path file, Predicate<Path> isInput, String refusal) {
        if (isDevice(file)) {
            return;
        }
        Path target = target(file);
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(Files.exists(target) ? target : folder)) {
            throw unwritable(file, null);
        }
        if (isInput.test(target)) {
            throw new IfcGraphException(refusal);
        }
    }

    public static void write(Path file, Content content) throws IOException {
        try {
            if (isDevice(file)) {
                fill(PipeOutput.outlasting(Files.newOutputStream(file)), content);
                return;
            }
            Path target = target(file);
            if (Files.isWritable(target) && !Files.isWritable(requireNonNull(target.getParent()))) {
                // There is no room for a second file beside it.
                fill(Files.newOutputStream(target), content);
                return;
            }
            Path partial = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
            try {
                fill(Files.newOutputStream(partial), content);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw unwritable(file, e);
        }
    }

    private static void fill(OutputStream file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file, 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path target(Path file) {
        Path target = RealPath.of(file);
        if (Files.isDirectory(target)) {
            throw new IfcGraphException(file + " is a folder. Give a file's name.");
        }
        return target;
    }

    private static IfcGraphException unwritable(Path file, @Nullable IOException cause) {
        return new IfcGraphException(
                "Cannot write " + file + ". Check that its folder exists and may be written to.", cause);
    }

    /** Writes an IFC file, which is zipped if its name ends in .ifczip. */
    public static void writeIfc(Path file, Content text) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).endsWith(".ifczip")) {
            write(file, text);
            return;
        }
        write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry(name.substring(0, name.length() - "zip".length())));
                text.writeTo(zip);
            }
        });
    }
}
