package org.ifcgraph.instances.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.statement.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * The compact form in which our plugin sends many nodes in one value, with its writer and its reader side by side. The
 * driver takes far longer to decode the same nodes as rows of maps.
 *
 * <p>A batch is a sequence of groups. A group has some relationships of one node, each with its type, its place and the
 * node at its other end. A node is written in full where it first occurs, and by its number after that.
 */
public final class NodeBatch {
    /** The plugin's function that returns a batch. A change to the format needs a new name. */
    public static final String FUNCTION = "ifc.internal.nodeBatch1";

    private enum Tag {
        /** A group for the next of the nodes that the client asked about. */
        ASKED,
        /** A group with all the references of a node of this batch. */
        PREFETCHED,
        RELATIONSHIP,
        NAME,
        TEXT,
        INTEGER,
        REAL,
        INTEGERS,
        REALS,
        /** A rare kind of value, such as a date. It travels beside the bytes, as the driver's own type. */
        OTHER
    }

    private static final Tag[] TAGS = Tag.values();

    /** Short texts, such as entity names and enumeration values, often repeat, and are sent once. */
    private static final int LONGEST_NAME = 40;

    private NodeBatch() {}

    /** A node of a batch. It is also its own handle. */
    static final class Node {
        final String elementId;
        final NodeReader.Read read;

        /** All its references, or null if they were not sent. */
        @Nullable
        List<Link> references;

        private Node(String elementId, Map<String, Object> properties) {
            this.elementId = elementId;
            this.read = new NodeReader.Read(this, properties);
        }
    }

    record Link(String type, List<Long> place, Node other) {}

    /** Writes one batch. */
    public static final class Writer {
        private ByteBuffer out = ByteBuffer.allocate(1 << 16);
        private final Map<String, Integer> names = new HashMap<>();
        private final List<Object> others = new ArrayList<>();
        private int nodes;

        public int bytes() {
            return out.position();
        }

        /** Starts the group of the next node that the client asked about. */
        public void asked() {
            tag(Tag.ASKED);
        }

        /** Starts the group with all the references of a node that has been written. */
        public void prefetched(int node) {
            tag(Tag.PREFETCHED).putInt(node);
        }

        /** Adds a relationship to the group. Its other end must follow, as {@link #node(int)} or as a new node. */
        public void relationship(String type, List<Long> place) {
            tag(Tag.RELATIONSHIP);
            name(type);
            room(Integer.BYTES + Long.BYTES * place.size()).putInt(place.size());
            place.forEach(out::putLong);
        }

        public void node(int number) {
            room(Integer.BYTES).putInt(number);
        }

        /** Writes a new node, with its properties as the engine holds them, and returns its number. */
        public int node(String elementId, Map<String, Object> properties) {
            node(nodes);
            text(elementId);
            room(Integer.BYTES).putInt(properties.size());
            properties.forEach((key, value) -> {
                name(key);
                value(value);
            });
            return nodes++;
        }

        private void value(Object value) {
            if (value instanceof String text && text.length() <= LONGEST_NAME) {
                tag(Tag.NAME);
                name(text);
            } else if (value instanceof String text) {
                tag(Tag.TEXT);
                text(text);
            } else if (value instanceof Long integer) {
                tag(Tag.INTEGER).putLong(integer);
            } else if (value instanceof Double real) {
                tag(Tag.REAL).putDouble(real);
            } else if (value instanceof long[] integers) {
                tag(Tag.INTEGERS).putInt(integers.length);
                room(Long.BYTES * integers.length).asLongBuffer().put(integers);
                skip(out, Long.BYTES * integers.length);
            } else if (value instanceof double[] reals) {
                tag(Tag.REALS).putInt(reals.length);
                room(Double.BYTES * reals.length).asDoubleBuffer().put(reals);
                skip(out, Double.BYTES * reals.length);
            } else {
                tag(Tag.OTHER);
                others.add(value);
            }
        }

        private void name(String name) {
            Integer known = names.putIfAbsent(name, names.size());
            room(Integer.BYTES).putInt(known == null ? names.size() - 1 : known);
            if (known == null) {
                text(name);
            }
        }

        private void text(String text) {
            byte[] bytes = text.getBytes(UTF_8);
            room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
        }

        /** Leaves room for one number after the tag. */
        @SuppressWarnings("EnumOrdinal") // The function that sends a batch has the version of this format in its name.
        private ByteBuffer tag(Tag tag) {
            return room(1 + Long.BYTES).put((byte) tag.ordinal());
        }

        private ByteBuffer room(int bytes) {
            if (out.remaining() < bytes) {
                out = ByteBuffer.allocate(Math.max(2 * out.capacity(), out.position() + bytes))
                        .put(out.flip());
            }
            return out;
        }

        /** The function's result: the bytes, followed by the values that travel beside them. */
        public List<Object> finish() {
            List<Object> batch = new ArrayList<>(others);
            batch.add(0, Arrays.copyOf(out.array(), out.position()));
            return batch;
        }
    }

    /** The links of each node that the client asked about. There may be fewer groups than nodes, but there is at least one. */
    static List<List<Link>> read(List<?> batch) {
        return new Reader(batch).groups();
    }

    private static final class Reader {
        private final ByteBuffer in;
        private final Iterator<?> others;
        private final List<String> names = new ArrayList<>();
        private final List<Node> nodes = new ArrayList<>();

        Reader(List<?> batch) {
            others = batch.iterator();
            in = ByteBuffer.wrap(((ByteList) others.next()).bytes());
        }

        List<List<Link>> groups() {
            List<List<Link>> asked = new ArrayList<>();
            List<Link> group = new ArrayList<>();
            while (in.hasRemaining()) {
                Tag tag = TAGS[in.get()];
                if (tag == Tag.RELATIONSHIP) {
                    group.add(new Link(name(), place(), node()));
                    continue;
                }
                group = new ArrayList<>(2);
                if (tag == Tag.ASKED) {
                    asked.add(group);
                } else {
                    nodes.get(in.getInt()).references = group;
                }
            }
            return asked;
        }

        private List<Long> place() {
            Long[] place = new Long[in.getInt()];
            Arrays.setAll(place, any -> in.getLong());
            return List.of(place);
        }

        private Node node() {
            int number = in.getInt();
            if (number == nodes.size()) {
                String elementId = text();
                Map<String, Object> properties = new HashMap<>();
                for (int left = in.getInt(); left > 0; left--) {
                    properties.put(name(), value());
                }
                nodes.add(new Node(elementId, properties));
            }
            return nodes.get(number);
        }

        private Object value() {
            return switch (TAGS[in.get()]) {
                case NAME -> name();
                case TEXT -> text();
                case INTEGER -> in.getLong();
                case REAL -> in.getDouble();
                case INTEGERS -> {
                    long[] integers = new long[in.getInt()];
                    in.asLongBuffer().get(integers);
                    skip(in, Long.BYTES * integers.length);
                    yield ArrayView.of(integers);
                }
                case REALS -> {
                    double[] reals = new double[in.getInt()];
                    in.asDoubleBuffer().get(reals);
                    skip(in, Double.BYTES * reals.length);
                    yield ArrayView.of(reals);
                }
                case OTHER -> others.next();
                case ASKED, PREFETCHED, RELATIONSHIP -> throw new IllegalStateException("A value is missing");
            };
        }

        private String name() {
            int number = in.getInt();
            if (number == names.size()) {
                names.add(text());
            }
            return names.get(number);
        }

        private String text() {
            byte[] bytes = new byte[in.getInt()];
            in.get(bytes);
            return new String(bytes, UTF_8);
        }
    }

    private static void skip(ByteBuffer buffer, int bytes) {
        buffer.position(buffer.position() + bytes);
    }
}
