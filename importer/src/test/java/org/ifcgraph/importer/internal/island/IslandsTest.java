package org.ifcgraph.importer.internal.island;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fuzz;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.consistency.ConsistencyCheckService;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.internal.recordstorage.RecordStorageEngine;
import org.neo4j.io.layout.Neo4jLayout;
import org.neo4j.io.pagecache.context.CursorContext;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.store.record.RecordLoad;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.values.storable.Values;

/** Label n is Ln, type n is Tn, and the nth key is kn. L29 and T5 are under constraints, and k0 and k1 are indexed. */
class IslandsTest {
    private static final Map<Setting<?>, Object> SETTINGS = Map.of(
            GraphDatabaseSettings.udc_enabled, false,
            GraphDatabaseSettings.preallocate_logical_logs, false,
            GraphDatabaseSettings.pagecache_memory, 32L << 20);

    private static final List<Integer> KEYS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static DatabaseManagementService service;
    private static GraphDatabaseService database;
    private static Islands islands;

    @BeforeAll
    static void start() throws Exception {
        service = start(folder.resolve("running"));
        database = service.database("neo4j");
        try (Transaction transaction = database.beginTx()) {
            var tokens = ((InternalTransaction) transaction).kernelTransaction().tokenWrite();
            for (int token = 0; token < 30; token++) {
                tokens.labelGetOrCreateForName("L" + token);
                tokens.relationshipTypeGetOrCreateForName("T" + token);
                KEYS.add(tokens.propertyKeyGetOrCreateForName("k" + token));
            }
        }
        try (Transaction transaction = database.beginTx()) {
            var schema = transaction.schema();
            schema.indexFor(Label.label("L0")).on("k0").create();
            schema.indexFor(Label.label("L1")).on("k0").on("k1").create();
            schema.indexFor(Label.label("L2"))
                    .on("k1")
                    .withIndexType(IndexType.TEXT)
                    .create();
            schema.indexFor(RelationshipType.withName("T0")).on("k0").create();
            schema.constraintFor(Label.label("L29"))
                    .assertPropertyIsUnique("k0")
                    .create();
            schema.constraintFor(RelationshipType.withName("T5"))
                    .assertPropertyIsUnique("k0")
                    .create();
            transaction.commit();
        }
        try (Transaction transaction = database.beginTx()) {
            transaction.schema().awaitIndexesOnline(1, TimeUnit.MINUTES);
        }
        islands = Islands.of(database, 32 << 20).orElseThrow();
    }

    @AfterAll
    static void stop() {
        service.shutdown();
    }

    private static DatabaseManagementService start(Path home) {
        return new DatabaseManagementServiceBuilder(home).setConfig(SETTINGS).build();
    }

    @Test
    void randomIslandsComeAndGoAmongTheKernelsWritesAndAreRecoveredWhole() throws Exception {
        Random random = new Random(Fuzz.seed());
        Map<List<Long>, List<String>> kept = new HashMap<>();
        for (int round = 0; round < Fuzz.rounds(12); round++) {
            Island island = island(random);
            long[] ids = islands.create(island).orElseThrow();
            List<Long> nodes = Arrays.stream(ids).boxed().toList();
            assertThat(stored(database, nodes)).isEqualTo(described(island, ids));
            if (round % 3 != 2) {
                changeOnTheKernel(nodes, random);
            }
            List<Long> left = new ArrayList<>(nodes);
            Collections.shuffle(left, random);
            for (int part = 0; part < round % 4; part++) {
                deleteRelationships(left, random);
                deleteNodes(left, part == 2 ? left.size() : random.nextInt(left.size()));
            }
            kept.put(left, stored(database, left));
        }

        assertThat(groupsWithStoredDegrees()).isNotEmpty().allMatch(RelationshipGroupRecord::inUse);

        // The files of a running engine are what a kill leaves.
        Path killed = copy(folder.resolve("running"), folder.resolve("killed"));
        DatabaseManagementService recovered = start(killed);
        try {
            kept.forEach((nodes, lines) ->
                    assertThat(stored(recovered.database("neo4j"), nodes)).isEqualTo(lines));
        } finally {
            recovered.shutdown();
        }
        assertThat(killed.resolve("logs/debug.log")).content().contains("Recovery completed");
        Config config = Config.newBuilder()
                .set(SETTINGS)
                .set(GraphDatabaseSettings.neo4j_home, killed)
                .build();
        ConsistencyCheckService.Result check = new ConsistencyCheckService(
                        Neo4jLayout.of(config).databaseLayout("neo4j"))
                .with(config)
                .with(folder.resolve("report"))
                .runFullConsistencyCheck();
        assertThat(check.isSuccessful())
                .as(Files.exists(check.reportFile()) ? Files.readString(check.reportFile()) : "")
                .isTrue();
    }

    private static List<RelationshipGroupRecord> groupsWithStoredDegrees() {
        RecordStorageEngine storage =
                ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(RecordStorageEngine.class);
        var store = storage.testAccessNeoStores().getRelationshipGroupStore();
        List<RelationshipGroupRecord> groups = new ArrayList<>();
        try (var cursor = store.openPageCursorForReading(0, CursorContext.NULL_CONTEXT)) {
            storage.relationshipGroupDegreesStore()
                    .accept(
                            (id, direction, degree) -> groups.add(store.getRecordByCursor(
                                    id, store.newRecord(), RecordLoad.CHECK, cursor, EmptyMemoryTracker.INSTANCE)),
                            CursorContext.NULL_CONTEXT);
        }
        return groups;
    }

    private static void deleteRelationships(List<Long> nodes, Random random) {
        long[] doomed = expectingWhatTheKernelLeaves(
                nodes,
                transaction -> nodes.stream()
                        .flatMap(id ->
                                node(transaction, id).getRelationships(Direction.OUTGOING).stream().toList().stream())
                        .filter(any -> random.nextInt(4) == 0)
                        .toList(),
                islands::deleteRelationships);
        assertThat(doomed.length == 0 || !islands.deleteRelationships(doomed)).isTrue();
    }

    private static void deleteNodes(List<Long> nodes, int count) {
        List<Long> doomed = nodes.subList(0, count);
        expectingWhatTheKernelLeaves(
                nodes,
                transaction -> doomed.stream().map(id -> node(transaction, id)).toList(),
                islands::deleteNodes);
        doomed.clear();
    }

    /** Has the kernel delete some entities, notes what that leaves, rolls it back, and deletes them the other way. */
    @SuppressWarnings("removal")
    private static long[] expectingWhatTheKernelLeaves(
            List<Long> nodes, Function<Transaction, List<? extends Entity>> choice, Predicate<long[]> deletion) {
        long[] ids;
        List<String> expected;
        try (Transaction transaction = database.beginTx()) {
            List<? extends Entity> doomed = choice.apply(transaction);
            ids = doomed.stream().mapToLong(Entity::getId).sorted().toArray();
            for (Entity entity : doomed) {
                if (entity instanceof Node node) {
                    node.getRelationships().stream().toList().forEach(Entity::delete);
                }
                entity.delete();
            }
            expected = stored(transaction, nodes);
        }
        assertThat(deletion.test(ids)).isTrue();
        assertThat(stored(database, nodes)).isEqualTo(expected);
        return ids;
    }

    @Test
    void whatIsOverTheBytesOrMissingIsLeftToTheKernel() {
        Island pair = new Island(List.of(node(0, "a"), node(0, "b")), List.of(new Island.Link(0, 0, 1, List.of())));
        long[] ids = islands.create(pair).orElseThrow();
        long[] both = Arrays.stream(ids).sorted().toArray();
        Islands small = Islands.of(database, 500).orElseThrow();

        assertThat(small.deleteNodes(both)).isFalse();
        assertThat(small.create(pair)).isEmpty();
        assertThat(stored(database, List.of(ids[0], ids[1]))).isEqualTo(described(pair, ids));
        assertThat(islands.deleteNodes(both)).isTrue();
        assertThat(islands.deleteNodes(both)).isFalse();
    }

    @Test
    void whatAConstraintOrAnIndexMightRefuseIsLeftToTheKernel() {
        Island.Link constrained = new Island.Link(0, 5, 0, List.of());
        Island.Link indexed = new Island.Link(0, 0, 0, node(0, "é".repeat(4100)).properties());

        assertThat(List.of(
                        new Island(List.of(node(29, "a")), List.of()),
                        new Island(List.of(node(0, "é".repeat(4100))), List.of()),
                        new Island(List.of(node(0, "a")), List.of(constrained)),
                        new Island(List.of(node(0, "a")), List.of(indexed))))
                .allSatisfy(island -> assertThat(islands.create(island)).isEmpty());
        assertThat(islands.create(new Island(List.of(node(0, "é".repeat(1400))), List.of())))
                .isPresent();
    }

    private static Island.Node node(int label, String value) {
        return new Island.Node(new int[] {label}, List.of(new Island.Property(KEYS.get(0), Values.of(value))));
    }

    /** The first two nodes are dense, and some have more labels than fit their record. */
    private static Island island(Random random) {
        int size = 2 + random.nextInt(150);
        List<Island.Node> nodes = Stream.generate(() -> new Island.Node(
                        random.ints(random.nextInt(random.nextBoolean() ? 4 : 25), 0, random.nextBoolean() ? 4 : 29)
                                .distinct()
                                .sorted()
                                .toArray(),
                        properties(random, 9)))
                .limit(size)
                .toList();
        List<Island.Link> links = Stream.generate(() -> new Island.Link(
                        random.nextInt(random.nextInt(3) == 0 ? 2 : size),
                        random.nextInt(5),
                        random.nextInt(random.nextInt(3) == 0 ? 2 : size),
                        properties(random, 3)))
                .limit(random.nextInt(700))
                .toList();
        return new Island(nodes, links);
    }

    private static List<Island.Property> properties(Random random, int most) {
        return IntStream.range(0, most)
                .filter(key -> random.nextBoolean())
                .mapToObj(key -> new Island.Property(KEYS.get(key), Values.of(value(random, key))))
                .toList();
    }

    private static Object value(Random random, int key) {
        return switch (random.nextInt(7)) {
            case 0 -> random.nextLong() >> random.nextInt(64);
            case 1 -> random.nextDouble();
            case 2 -> random.nextBoolean();
            case 3 -> "Wand " + random.nextInt();
            case 4 -> "Tür €".repeat(random.nextInt(key < 2 ? 60 : 600));
            case 5 -> random.doubles(random.nextInt(50)).toArray();
            default -> new String[] {"a", "ä".repeat(random.nextInt(200))};
        };
    }

    /** Enough relationships for the kernel to keep a dense node's degrees in their own store. */
    private static void changeOnTheKernel(List<Long> nodes, Random random) {
        for (int step = 0; step < 2; step++) {
            try (Transaction transaction = database.beginTx()) {
                for (int added = 0; added < 150; added++) {
                    Node hub = node(transaction, nodes.get(random.nextInt(2)));
                    Node other = node(transaction, nodes.get(random.nextInt(nodes.size())));
                    RelationshipType type = RelationshipType.withName("T" + (added % 10 == 0 ? 7 : 0));
                    (random.nextBoolean()
                                    ? hub.createRelationshipTo(other, type)
                                    : other.createRelationshipTo(hub, type))
                            .setProperty("k0", added);
                    other.setProperty("k1", "changed " + added);
                    other.getRelationships().stream().toList().stream()
                            .skip(3)
                            .findFirst()
                            .ifPresent(Entity::delete);
                }
                transaction.commit();
            }
        }
    }

    private static Node node(Transaction transaction, long id) {
        return ((InternalTransaction) transaction).newNodeEntity(id);
    }

    /** A line for each node, and one for each relationship at each of its ends. */
    private static List<String> described(Island island, long[] ids) {
        List<String> lines = new ArrayList<>();
        int[] degrees = new int[ids.length];
        for (Island.Link link : island.links()) {
            IntStream.of(link.from(), link.to()).distinct().forEach(end -> {
                degrees[end]++;
                lines.add(
                        line(ids[end], ids[link.from()], "T" + link.type(), ids[link.to()], named(link.properties())));
            });
        }
        for (int at = 0; at < ids.length; at++) {
            Island.Node node = island.nodes().get(at);
            lines.add(line(
                    ids[at],
                    Arrays.stream(node.labels())
                            .mapToObj(label -> "L" + label)
                            .sorted()
                            .toList(),
                    degrees[at],
                    named(node.properties())));
        }
        return lines.stream().sorted().toList();
    }

    private static List<String> stored(GraphDatabaseService store, Collection<Long> nodes) {
        try (Transaction transaction = store.beginTx()) {
            return stored(transaction, nodes);
        }
    }

    @SuppressWarnings("removal")
    private static List<String> stored(Transaction transaction, Collection<Long> nodes) {
        List<String> lines = new ArrayList<>();
        for (long id : nodes) {
            if (((InternalTransaction) transaction)
                    .kernelTransaction()
                    .dataRead()
                    .nodeExists(id)) {
                Node node = node(transaction, id);
                List<String> labels = new ArrayList<>();
                node.getLabels().forEach(label -> labels.add(label.name()));
                lines.add(line(id, labels.stream().sorted().toList(), node.getDegree(), named(node)));
                node.getRelationships()
                        .forEach(link -> lines.add(line(
                                id, link.getStartNodeId(), link.getType().name(), link.getEndNodeId(), named(link))));
            }
        }
        return lines.stream().sorted().toList();
    }

    private static Map<String, Object> named(List<Island.Property> properties) {
        Map<String, Object> named = new TreeMap<>();
        properties.forEach(property ->
                named.put("k" + KEYS.indexOf(property.key()), property.value().prettyPrint()));
        return named;
    }

    private static Map<String, Object> named(Entity entity) {
        Map<String, Object> named = new TreeMap<>();
        entity.getAllProperties()
                .forEach((key, value) -> named.put(key, Values.of(value).prettyPrint()));
        return named;
    }

    private static String line(Object... parts) {
        return Arrays.toString(parts);
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
        return to;
    }
}
