package org.ifcgraph.spatial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A model's text, and seeded edits to it and to its graph. */
final class RandomRevision {
    private static final Pattern INSTANCE = Pattern.compile("(?m)^#(\\d+)=(.*);$");
    private static final Pattern REFERENCE = Pattern.compile("(?<=[(,])#\\d+(?=[,)])");
    private static final Pattern LIST = Pattern.compile("(?<=\\()#\\d+(,#\\d+)+(?=\\))");
    private static final Pattern TEXT = Pattern.compile("(?<=[(,]')[\\w ]+(?='[,)])");
    private static final Pattern REAL = Pattern.compile("(?<=[(,])-?\\d+\\.\\d*(?=[,)])");
    private static final Pattern GLOBAL_ID = Pattern.compile("^\\w+\\('[\\w$]{22}'");
    private static final List<String> EDITS = List.of(
            "SET n.Name = CASE WHEN n.Name IS NULL THEN null ELSE 'edited' END",
            "REMOVE n.Name, n.NominalValue, n.Coordinates",
            "DETACH DELETE n",
            "MATCH (n)-[r]-() WITH r LIMIT 1 DELETE r",
            "MATCH (n)-[r]->() WHERE r.position IS NOT NULL SET r.position = r.position + 7",
            "MATCH (n)-[r]->(m) WHERE r.inverse IS NOT NULL WITH n, r, m LIMIT 1 CREATE (n)-[:$(type(r)) {inverse: true}]->(m)",
            "REMOVE n:IfcRoot:IfcRepresentationItem",
            "SET n.attributeCount = 1",
            "REMOVE n.origin, n.predefinedType");

    private final Random random;
    private final Map<Long, String> instances = new TreeMap<>();
    private final Map<Long, String> removed = new HashMap<>();
    private String header;

    /** Takes an export, which has one instance a line. */
    RandomRevision(String export, long seed) {
        this.random = new Random(seed);
        this.header = export.substring(0, export.indexOf("DATA;\n"));
        INSTANCE.matcher(export)
                .results()
                .forEach(found -> instances.put(Long.valueOf(found.group(1)), found.group(2)));
    }

    byte[] text() {
        return instances.entrySet().stream()
                .map(each -> "#" + each.getKey() + "=" + each.getValue() + ";\n")
                .collect(Collectors.joining("", header + "DATA;\n", "ENDSEC;\nEND-ISO-10303-21;\n"))
                .getBytes(UTF_8);
    }

    private long anyId() {
        return List.copyOf(instances.keySet()).get(random.nextInt(instances.size()));
    }

    /** A statement that edits one of the model's nodes, as a user might. */
    String cypher() {
        return "MATCH (n:IfcInstance {model: $model, stepId: " + anyId() + "}) "
                + EDITS.get(random.nextInt(EDITS.size()));
    }

    void edit() {
        header = header.replaceFirst("FILE_NAME\\('", "$0x");
        for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
            long id = anyId();
            switch (random.nextInt(11)) {
                case 0 -> removed.put(id, instances.remove(id));
                case 1 -> {
                    instances.putAll(removed);
                    removed.clear();
                }
                case 2 -> instances.put(id + 1 + random.nextInt(3), instances.get(id));
                case 3 -> instances.put(id, instances.put(anyId(), instances.get(id)));
                case 4 -> change(REFERENCE, old -> "#" + (random.nextInt(4) == 0 ? 9_999_999 : anyId()));
                case 5 ->
                    change(LIST, old -> {
                        List<String> members = new ArrayList<>(List.of(old.split(",", -1)));
                        members.add(members.get(0));
                        Collections.shuffle(members, random);
                        return String.join(",", members.subList(random.nextInt(3), members.size()));
                    });
                case 6 -> change(TEXT, old -> old + "x");
                case 7 -> change(REAL, old -> old.startsWith("-") ? old.substring(1) : "-" + old);
                case 8 ->
                    change(Pattern.compile("(?<=LENGTHUNIT\\.,)[^,]+"), old -> old.equals("$") ? ".MILLI." : "\\$");
                case 9 ->
                    change(
                            Pattern.compile("^IFC(WALL|SLAB|DOOR|SPACE|BEAM)\\w*"),
                            old -> random.nextBoolean() ? "IFCCOLUMN" : "IFCNOSUCHTHING");
                default ->
                    change(Pattern.compile("(?<=,)\\$(?=\\)$)"), old -> random.nextBoolean() ? "*" : "\\$,#" + id);
            }
        }
    }

    /** Gives two instances that have a GlobalId each other's STEP id. */
    void swapTwoObjects() {
        List<Long> ids = having(GLOBAL_ID);
        long one = ids.get(random.nextInt(ids.size()));
        instances.put(one, instances.put(ids.get(random.nextInt(ids.size())), instances.get(one)));
    }

    private List<Long> having(Pattern pattern) {
        return instances.keySet().stream()
                .filter(id -> pattern.matcher(instances.get(id)).find())
                .toList();
    }

    /** Changes the first match in one of the instances that have any. */
    private void change(Pattern pattern, UnaryOperator<String> how) {
        List<Long> ids = having(pattern);
        if (!ids.isEmpty()) {
            instances.compute(
                    ids.get(random.nextInt(ids.size())),
                    (id, text) -> pattern.matcher(text).replaceFirst(found -> how.apply(found.group())));
        }
    }
}
