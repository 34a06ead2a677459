package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that the launcher picks, as a {@code java} that only prints its arguments shows them. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.copy(Fixtures.root().resolve("ifcgraph"), bin.resolve("ifcgraph"));
        assertThat(Files.writeString(bin.resolve("java"), "#!/bin/sh\necho \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("ifcgraph.jar"));
        Files.createDirectory(folder.resolve("models"));
        sparse("small.ifc", 9);
        sparse("small.ifczip", 9);
        sparse("large.ifc", 210);
    }

    private static void sparse(String name, long megabytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(megabytes * 1_000_000);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "import small.ifc, true, false",
        "import small.ifc --replace --store models --report large.ifc, true, false",
        "import small.ifc small.ifc, false, false",
        "import small.ifczip, false, false",
        "import models, false, false",
        "import --replace large.ifc, false, true",
        "shapes --file=small.ifczip, true, false",
        "draw --file small.ifc -o large.ifc, true, false",
        "draw --file large.ifc, false, false",
        "shapes, false, false",
        "drop one --store=models, true, false",
        "query x, true, false"
    })
    void onlyLongWorkGetsTheOptimizingCompilerAndAReplaceGetsItLate(String line, boolean brief, boolean late)
            throws IOException {
        String options = options(line);

        assertThat(options.contains("TieredStopAtLevel=1")).as(options).isEqualTo(brief);
        assertThat(options.contains("Tier4CompileThreshold")).as(options).isEqualTo(late);
        assertThat(options.contains("-C1ProfileBranches")).as(options).isEqualTo(late);
    }

    @ParameterizedTest
    @CsvSource({
        "resolve x --store models, true",
        "import small.ifc --replace --store=models, true",
        "import small.ifc --store=none, false",
        "query x --store models --uri=bolt://127.0.0.1:1, false",
        "route --file small.ifc --store models, false",
        "compile x, false"
    })
    void onlyACommandThatOpensAStoreSetsTheEngineUpAhead(String line, boolean ahead) throws IOException {
        assertThat(options(line).contains("-Difcgraph.engine=true")).isEqualTo(ahead);
    }

    @ParameterizedTest
    @CsvSource({
        "resolve x, '', true",
        "query x, -Dany=thing, true",
        "import small.ifc, '', false",
        "query x, -Xmx48m, false",
        "query x, -Xmn1g, false",
        "query x, -XX:MaxRAMPercentage=1, false",
        "query x, -XX:+UseG1GC, false"
    })
    void aQuestionGetsASmallYoungGenerationUnlessTheUserShapesTheHeap(String line, String own, boolean small)
            throws IOException {
        assertThat(options(line, own).contains("-XX:MaxNewSize=")).isEqualTo(small);
    }

    private static String options(String line) throws IOException {
        return options(line, "");
    }

    private static String options(String line, String javaOptions) throws IOException {
        ProcessBuilder command = new ProcessBuilder("sh", "bin/ifcgraph").redirectErrorStream(true);
        command.command().addAll(List.of(line.split(" ")));
        command.environment().keySet().removeIf(name -> name.contains("JAVA") || name.startsWith("NEO4J"));
        command.environment().put("JAVA_HOME", folder.toString());
        command.environment().put("JAVA_OPTS", javaOptions);
        command.environment().put("IFCGRAPH_NO_ARCHIVE", "1");

        String options =
                Ran.finish(command.directory(folder.toFile())).succeeded().err();

        assertThat(options).endsWith("ifcgraph.jar " + line + "\n");
        return options;
    }
}
