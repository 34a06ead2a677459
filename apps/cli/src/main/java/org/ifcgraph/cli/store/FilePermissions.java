package org.ifcgraph.cli.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Who may use a file, on Unix.
 *
 * @param mode with the setgid and sticky bits, which Java's POSIX permissions lack
 */
record FilePermissions(int owner, int group, int mode) {
    private static final int OWNER_AND_SPECIAL = 07700;
    private static final int GROUP = 0070;
    private static final int OTHERS = 0007;
    private static final int READ = 0444;
    private static final int WRITE = 0222;

    /** Gives nothing on a system that has no such rights. */
    static Optional<FilePermissions> of(Path path) throws IOException {
        if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Optional.empty();
        }
        Map<String, Object> read = Files.readAttributes(path, "unix:uid,gid,mode");
        return Optional.of(new FilePermissions(number(read, "uid"), number(read, "gid"), number(read, "mode") & 07777));
    }

    private static int number(Map<String, Object> attributes, String name) {
        return (Integer) requireNonNull(attributes.get(name));
    }

    /** These, with nothing left to a group or to others whom {@code other} does not let read. */
    FilePermissions within(FilePermissions other) {
        int kept = OWNER_AND_SPECIAL;
        kept |= (other.mode & OTHERS & READ) != 0 ? OTHERS : 0;
        kept |= (other.mode & (other.group == group ? GROUP : OTHERS) & READ) != 0 ? GROUP : 0;
        return new FilePermissions(owner, group, mode & kept);
    }

    /** Those of a file with a password that lets in the same writers: the owner, and the group if it may write. */
    FilePermissions ofSecret() {
        return new FilePermissions(owner, group, (mode & GROUP & WRITE) != 0 ? 0640 : 0600);
    }

    /** The mode comes last, since a change of owner clears the setgid bit. */
    void giveTo(Path path) throws IOException {
        FilePermissions now = of(path).orElseThrow();
        if (now.owner != owner) {
            Files.setAttribute(path, "unix:uid", owner);
        }
        if (now.group != group) {
            Files.setAttribute(path, "unix:gid", group);
        }
        if (!now.equals(this)) {
            Files.setAttribute(path, "unix:mode", mode);
        }
    }
}
