package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that the launcher chooses, as shown by a {@code java} that only prints its arguments. */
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
    }

    @ParameterizedTest
    @CsvSource({
        "query, short",
        "models, short",
        "--help, short",
        "import, batch",
        "clash, batch",
        "serve, server",
        "mcp, server"
    })
    void theCommandsNameAloneChoosesTheSetAndNoSafeguardIsTurnedOff(String command, String set) throws IOException {
        String options = options(command, "");

        assertThat(options)
                .endsWith(" " + windowsSet(set) + " ")
                .doesNotContain("Verification", "noverify", "Relocation");
        assertThat(options(command + " --replace --file large.ifc --store elsewhere", ""))
                .isEqualTo(options);
    }

    @Test
    void theWindowsLauncherGivesEachCommandTheSameSet() throws IOException {
        List<MatchResult> choices = Pattern.compile("for %%c in \\((.*)\\) do .*OPTIONS=%(\\w+)%")
                .matcher(windowsLauncher())
                .results()
                .toList();

        assertThat(choices)
                .hasSize(2)
                .allSatisfy(choice -> assertThat(Files.readString(folder.resolve("bin/ifcgraph")))
                        .contains(" " + choice.group(1).replace(" ", " | ") + ") chosen=$" + choice.group(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-Xss2m -XX:+UseZGC -Dany=thing", "@options.txt"})
    void aCollectorOfTheUsersReplacesOurs(String own) throws IOException {
        assertThat(options("query", own)).contains("TieredStopAtLevel", own).doesNotContain("UseSerialGC");
        assertThat(options("serve", own)).doesNotContain("UseParallelGC");
    }

    @Test
    void otherOptionsOfTheUsersComeLastAndLeaveTheCollector() throws IOException {
        assertThat(options("query", "-XX:+UseGCOverheadLimit -Dmail=a@b -XX:MaxRAMPercentage=9"))
                .contains("UseSerialGC")
                .endsWith("-XX:MaxRAMPercentage=9 ")
                .containsOnlyOnce("MaxRAMPercentage");
    }

    private static String windowsLauncher() throws IOException {
        return Files.readString(Fixtures.root().resolve("apps/dist/src/main/bin/ifcgraph.cmd"));
    }

    private static String windowsSet(String name) throws IOException {
        return Pattern.compile("set \"" + name + "=(.*)\"")
                .matcher(windowsLauncher())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String options(String line, String javaOptions) throws IOException {
        ProcessBuilder command = new ProcessBuilder("sh", "bin/ifcgraph").redirectErrorStream(true);
        command.command().addAll(List.of(line.split(" ")));
        command.environment().keySet().removeIf(name -> name.contains("JAVA"));
        command.environment()
                .putAll(Map.of("JAVA_HOME", folder.toString(), "JAVA_OPTS", javaOptions, "IFCGRAPH_NO_ARCHIVE", "1"));
        String arguments =
                Ran.finish(command.directory(folder.toFile())).succeeded().err();
        assertThat(arguments).endsWith("ifcgraph.jar " + line + "\n");
        return arguments.substring(0, arguments.indexOf("-jar "));
    }
}
