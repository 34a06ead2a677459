package org.ifcgraph.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A disk that one process has to itself, mounted in a folder for as long as that runs. */
record SmallDisk(Path folder, int megabytes) {
    /** Where the process finds the store. */
    Path store() {
        return folder.resolve("disk/store");
    }

    /** A copy of what it left of that. */
    Path after() {
        return folder.resolve("after");
    }

    /** Runs a command on a copy of a store. Skips the calling test where no disk can be mounted. */
    Ran run(Path before, ProcessBuilder command) throws IOException {
        Files.createDirectory(folder.resolve("disk"));
        String mount = "mount -t tmpfs -o size=" + megabytes + "m none disk";
        assumeTrue(
                Ran.finish(new ProcessBuilder("sh", "-c", "unshare -rm " + mount).directory(folder.toFile()))
                                .code()
                        == 0,
                "No disk of its own can be mounted here");
        String script = mount
                + " && cp -r \"$0\" disk/store && timeout -s KILL 180 \"$@\"; code=$?; cp -r disk/store after; exit $code";
        command.command().addAll(0, List.of("unshare", "-rm", "sh", "-c", script, before.toString()));
        return Ran.finish(command.directory(folder.toFile()));
    }
}
