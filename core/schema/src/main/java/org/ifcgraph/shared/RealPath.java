package org.ifcgraph.shared;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.IfcGraphException;

/** Resolves a path that a user gave, even if the file does not exist yet. */
public final class RealPath {
    private static final int MAX_LINKS = 40;

    private RealPath() {}

    /**
     * The absolute path without "." or ".." and without symbolic links. {@link Path#normalize} is not enough, because ".."
     * after a link means the parent of the link's target.
     */
    public static Path of(Path given) {
        return follow(given, MAX_LINKS);
    }

    private static Path follow(Path given, int links) {
        Path absolute = given.toAbsolutePath();
        Path reached = requireNonNull(absolute.getRoot());
        for (Path name : absolute) {
            reached = reached.resolve(name).normalize();
            if (Files.isSymbolicLink(reached)) {
                if (links == 0) {
                    throw new IfcGraphException(reached + " is a link that leads back to itself. Check the path.");
                }
                try {
                    reached = follow(reached.resolveSibling(Files.readSymbolicLink(reached)), links - 1);
                } catch (IOException e) {
                    throw new IfcGraphException("Cannot follow the link " + reached + ". Check the path.", e);
                }
            }
        }
        return reached;
    }
}
