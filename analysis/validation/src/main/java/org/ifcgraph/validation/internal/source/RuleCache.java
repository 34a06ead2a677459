package org.ifcgraph.validation.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.report.shared.WholeFile;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.shared.ExpressFile;

/** The folder of downloaded EXPRESS files. This class makes the only outgoing request in ifcgraph. */
public final class RuleCache {
    private static final String HOST = "https://raw.githubusercontent.com/";
    private static final int TIMEOUT_MILLIS = 30_000;

    /** The largest IFC schema has less than half a megabyte. */
    private static final int MAX_BYTES = 4 << 20;

    /** The pinned address of an edition's file, and the SHA-256 that the file must have. */
    record Download(URI address, String sha256) {}

    private final Path folder;
    private final Map<String, Download> downloads;

    RuleCache(Path folder, Map<String, Download> downloads) {
        this.folder = folder;
        this.downloads = downloads;
    }

    public static RuleCache ofUser(Map<String, String> environment) {
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        Path caches = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(home.resolve(".cache"));
        return new RuleCache(caches.resolve("ifcgraph").resolve("rules"), pinned());
    }

    /** Each line of the table has an edition, a repository with its commit and path, and a SHA-256. */
    static Map<String, Download> pinned() {
        try (InputStream in = requireNonNull(RuleCache.class.getResourceAsStream("downloads.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .collect(Collectors.toMap(
                            fields -> fields[0], fields -> new Download(URI.create(HOST + fields[1]), fields[2])));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cached file that no longer has the right checksum counts as missing. */
    public RuleFile find(Schema schema) {
        Download download = downloads.get(schema.edition());
        if (download == null) {
            return new RuleFile.Missing(
                    "no EXPRESS file was given, and ifcgraph knows no address from which to download this edition");
        }
        Path file = fileOf(schema);
        try {
            return Files.isRegularFile(file) && sha256(Files.readAllBytes(file)).equals(download.sha256())
                    ? new RuleFile.Found(file, ExpressFile.read(file), true)
                    : new RuleFile.Missing("no EXPRESS file was given or has been downloaded");
        } catch (IOException e) {
            throw new IfcGraphException(
                    file + ": cannot read this cached file. Delete it, and download the rules again.", e);
        }
    }

    public RuleFile findOrDownload(Schema schema) {
        RuleFile cached = find(schema);
        Download download = downloads.get(schema.edition());
        if (cached instanceof RuleFile.Found || download == null) {
            return cached;
        }
        byte[] content = fetch(download.address());
        if (!sha256(content).equals(download.sha256())) {
            throw failure(download.address(), "the file there does not have the expected SHA-256");
        }
        try {
            Files.createDirectories(folder);
            WholeFile.write(fileOf(schema), out -> out.write(content));
        } catch (IOException e) {
            throw new IfcGraphException(
                    folder + ": cannot write the downloaded rules to this folder. Set XDG_CACHE_HOME to another one.",
                    e);
        }
        return find(schema);
    }

    private Path fileOf(Schema schema) {
        return folder.resolve(schema.edition() + ".exp");
    }

    private static byte[] fetch(URI address) {
        try {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setInstanceFollowRedirects(false);
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw failure(address, "the server answered with status " + connection.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readNBytes(MAX_BYTES);
            }
        } catch (IOException e) {
            throw failure(address, "the connection failed (" + e.getMessage() + ")");
        }
    }

    private static IfcGraphException failure(URI address, String reason) {
        return new IfcGraphException("Could not download the rules from " + address + ": " + reason
                + ". Get the EXPRESS file in another way, and name it with --rules.");
    }

    static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
