package org.ifcgraph.importer.internal.stored;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ImportChecksumTest {
    private static ImportChecksum ofDoor(String name) {
        ImportChecksum checksum = new ImportChecksum();
        checksum.add("IfcDoor", 7, "Name", ImportChecksum.ofValue(7, name));
        checksum.add("IfcDoor", 7, "OverallWidth", ImportChecksum.ofValue(7, 0.9));
        checksum.add("IfcDoor", 7, "ObjectPlacement", ImportChecksum.ofReference(7, 12, null));
        return checksum;
    }

    @Test
    void onlyTheEditedAttributeDiffers() {
        assertThat(ofDoor("a").differsAt(ofDoor("b"), "IfcDoor", 7, "Name")).isTrue();
        assertThat(ofDoor("a").differsAt(ofDoor("b"), "IfcDoor", 7, "OverallWidth"))
                .isFalse();
        assertThat(ofDoor("a").differsAt(ofDoor("b"), "IfcDoor", 8, "Name")).isFalse();
    }

    @Test
    void aChecksumOfAnotherFileOrADamagedOneIsIgnored() {
        String text = ofDoor("a").encode("hash", "");

        assertThat(ImportChecksum.decode(text, "hash", "").orElseThrow().encode("hash", ""))
                .isEqualTo(text);
        assertThat(ImportChecksum.decode(text, "other", "")).isEmpty();
        assertThat(ImportChecksum.decode(text.substring(0, 100), "hash", "")).isEmpty();
    }

    /** Stores hold these checksums. If this fails, raise the checksum's version. */
    @Test
    void theHashesAreThoseThatStoresHold() {
        assertThat(ofDoor("a").encode("hash", "").hashCode()).isEqualTo(228105469);
    }
}
