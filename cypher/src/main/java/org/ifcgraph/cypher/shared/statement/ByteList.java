package org.ifcgraph.cypher.shared.statement;

import java.util.AbstractList;
import java.util.RandomAccess;

/** A stored array of bytes as the list of numbers that a row holds, so that it can be written back as it was. */
public final class ByteList extends AbstractList<Long> implements RandomAccess {
    private final byte[] bytes;

    ByteList(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public Long get(int index) {
        return (long) bytes[index];
    }

    @Override
    public int size() {
        return bytes.length;
    }
}
