package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. In a {@code console} block each line after "$ " is a command, and what follows it is its output, where
 * "..." stands for anything. A {@code java} block must be an excerpt of source that is compiled and run.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @BeforeAll
    static void importTheSample() {
        Ran.onServer("import", Fixtures.sample(), "--replace").succeeded();
    }

    @AfterAll
    static void leaveTheSamplePlain() {
        Ran.onServer("enrich", "--model=sample", "--remove").succeeded();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Fixtures.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Fixtures.root().resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsExamplesAndLinksWork(Path page) throws IOException {
        String text = Files.readString(page);
        if (page.equals(Fixtures.root().resolve("README.md"))) {
            // It starts from nothing, and imports the sample for the other pages.
            Ran.onServer("drop", "sample").succeeded();
        }
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            switch (block.group(1)) {
                case "console" ->
                    Stream.of(block.group(2).split("(?m)^\\$ ")).skip(1).forEach(this::command);
                case "java" -> assertThat(javaSource()).as("%s", block.group(2)).contains(squeeze(block.group(2)));
                case "cypher" ->
                    Ran.onServer("query", "--write", "EXPLAIN " + block.group(2))
                            .succeeded();
                default -> {}
            }
        }
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(text)
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    private void command(String transcript) {
        List<String> words = WORD.matcher(transcript.lines().findFirst().orElseThrow())
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .map(word -> word.startsWith("src-test-fixtures")
                        ? Fixtures.root().resolve(word).toString()
                        : word.replaceFirst("^(?=seed$|\\w+\\.(xlsx|svg|ifc|html|json|bcf)$)", folder + "/"))
                .collect(Collectors.toCollection(ArrayList::new));
        assertThat(words.remove(0)).isEqualTo("./ifcgraph");
        // The shared database also holds the other tests' models.
        if (List.of("resolve", "table", "check", "describe").contains(words.get(0)) && !words.contains("--model")) {
            words.add("--model=sample");
        }

        if (words.get(0).equals("query") && !transcript.contains("model")) {
            words.set(1, words.get(1).replaceFirst("^MATCH \\((\\w+)[^)]*", "$0 WHERE $1.model = 'sample'"));
        }

        String out = Ran.onServer(words.toArray()).succeeded().out().replace(Fixtures.root() + "/", "");

        String shown = transcript.lines().skip(1).collect(Collectors.joining("\n"));
        if (!shown.isBlank()) {
            assertThat(squeeze(out))
                    .as("%s", out)
                    .matches(Stream.of(squeeze(shown).split("\\.\\.\\.", -1))
                            .map(Pattern::quote)
                            .collect(Collectors.joining(".*")));
        }
    }

    private static String javaSource() throws IOException {
        StringBuilder all = new StringBuilder();
        for (String sources :
                List.of("dev/example/src", "importer/src/test", "resolver/src/test", "dev/query-tests/src/test")) {
            try (Stream<Path> files = Files.walk(Fixtures.root().resolve(sources))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    all.append(squeeze(Files.readString(file)));
                }
            }
        }
        return all.toString();
    }

    private static String squeeze(String text) {
        return text.replaceAll("\\s+|-{3,}", "");
    }
}
