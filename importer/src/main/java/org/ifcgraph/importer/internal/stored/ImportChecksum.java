package org.ifcgraph.importer.internal.stored;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checksum of a model's attribute values that can tell which of them have changed. The catalog keeps the checksum of the
 * imported file, so that a replace can tell a user's edits from the changes that the new revision makes.
 *
 * <p>It works like a counting Bloom filter. The hash of each value is added to three sums: one chosen by the entity and the
 * attribute, and two by the STEP id and the attribute. An edit changes all three. So no edit is missed, and an attribute
 * that was not edited is mistaken for one only if other edits have changed all three of its sums.
 */
public final class ImportChecksum {
    private static final int TABLES = 3;

    /** The sums in each table. The whole checksum is then 2 kB of text, which every reader of the catalog fetches. */
    private static final int SUMS = 128;

    /** Change this whenever a hash changes, including those of {@link Fingerprint}. Stored checksums are then ignored. */
    private static final String VERSION = "1";

    private final int[] sums = new int[TABLES * SUMS];

    /** The hash of one property of an instance. */
    public static int ofValue(long stepId, Object value) {
        return (int) Fingerprint.property(stepId, value);
    }

    /** The hash of one reference, with its position or positions if it has any. */
    public static int ofReference(long stepId, long target, @Nullable Object position) {
        return (int) Fingerprint.property(Fingerprint.mix(stepId, target), position == null ? (Object) 0L : position);
    }

    /** Adds a hash under an instance's attribute. Adding the negated hash takes it out again. */
    public void add(String entity, long stepId, String attribute, int hash) {
        for (int table = 0; table < TABLES; table++) {
            sums[index(table, entity, stepId, attribute)] += hash;
        }
    }

    public synchronized void addAll(ImportChecksum other) {
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
    }

    /** Whether this attribute of this instance differs between the two states of the model. */
    public boolean differsAt(ImportChecksum other, String entity, long stepId, String attribute) {
        return IntStream.range(0, TABLES)
                .map(table -> index(table, entity, stepId, attribute))
                .allMatch(i -> sums[i] != other.sums[i]);
    }

    private static int index(int table, String entity, long stepId, String attribute) {
        long hash = Fingerprint.mix(table == 0 ? entity.hashCode() : stepId, attribute.hashCode());
        return table * SUMS + (int) ((hash >>> (16 * table)) & (SUMS - 1));
    }

    /** The text for the catalog node of a model that was imported from this file with these options. */
    public String encode(String sourceHash, String options) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * sums.length);
        bytes.asIntBuffer().put(sums);
        return prefix(sourceHash, options) + Base64.getEncoder().encodeToString(bytes.array());
    }

    /** The checksum that a model was imported with. Empty if it has none, or a damaged one, or that of another file. */
    public static Optional<ImportChecksum> decode(String text, String sourceHash, String options) {
        String prefix = prefix(sourceHash, options);
        ImportChecksum checksum = new ImportChecksum();
        int characters = Integer.BYTES * checksum.sums.length / 3 * 4;
        if (!text.matches(Pattern.quote(prefix) + "[A-Za-z0-9+/]{" + characters + "}")) {
            return Optional.empty();
        }
        ByteBuffer.wrap(Base64.getDecoder().decode(text.substring(prefix.length())))
                .asIntBuffer()
                .get(checksum.sums);
        return Optional.of(checksum);
    }

    /** An older release takes the checksum for a user's property, and copies it to the next revision. The prefix exposes that. */
    private static String prefix(String sourceHash, String options) {
        return VERSION + ":" + Long.toHexString(Fingerprint.name(sourceHash + " " + options)) + ":";
    }

    /** This checksum, after the change that turned one state of the model into another. */
    public ImportChecksum plusChange(ImportChecksum from, ImportChecksum to) {
        ImportChecksum result = new ImportChecksum();
        Arrays.setAll(result.sums, i -> sums[i] + to.sums[i] - from.sums[i]);
        return result;
    }
}
