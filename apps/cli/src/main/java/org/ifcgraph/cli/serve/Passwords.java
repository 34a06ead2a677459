package org.ifcgraph.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.store.PrivateFile;

/** The passwords that ifcgraph makes. */
public final class Passwords {
    /** Neo4j's own minimum. It also rules out the default password. */
    public static final int SHORTEST = 8;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Passwords() {}

    public static Path file(Path home) {
        return home.resolve("password");
    }

    public static boolean isTooShort(String password) {
        return password.codePointCount(0, password.length()) < SHORTEST;
    }

    /** The store's password, which is made on first use. */
    static String stored(Path home) throws IOException {
        Path file = file(home);
        if (!Files.exists(file)) {
            PrivateFile.write(file, random() + "\n");
        }
        String password = Files.readString(file).strip();
        if (isTooShort(password)) {
            throw new IfcGraphException("The password in " + file + " has fewer than " + SHORTEST
                    + " characters. Write a longer one, or delete the file to get a new one.");
        }
        return password;
    }

    static String random() {
        byte[] bytes = new byte[16];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
