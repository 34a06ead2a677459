package org.ifcgraph.cli.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Putting a new database in place, on files that only stand for one. */
@DisabledOnOs(OS.WINDOWS)
class DatabaseSwapTest {
    private static final String RECORDS = "/databases/neo4j/neostore";
    private static final String LOG = "/transactions/neo4j/checkpoint.0";

    @TempDir
    Path home;

    private DatabaseSwap swap() {
        return new DatabaseSwap(new StoreFolder(home));
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        return Files.writeString(home.resolve(path), text);
    }

    private void database(String data, String text) throws IOException {
        write(data + RECORDS, text);
        write(data + LOG, text);
    }

    private void killedAfter(int moves) throws IOException {
        database("data", "old");
        write("data/dumps/monday.dump", "mine");
        swap().begin();
        database("ifcgraph-unfinished/data", "new");
        List<DatabaseSwap.Move> all = swap().prepare();
        assertThat(all).hasSize(4);
        for (DatabaseSwap.Move move : all.subList(0, moves)) {
            move.make();
        }
    }

    private void assertTheNextCommandFinds(String kept) {
        assertThat(LocalStore.exists(home)).isTrue();

        LocalStore.take(home).orElseThrow().close();

        assertThat(home.resolve("data" + RECORDS)).hasContent(kept);
        assertThat(home.resolve("data" + LOG)).hasContent(kept);
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("data", "ifcgraph.lock");
    }

    @ParameterizedTest
    @CsvSource({"0, old", "1, old", "2, old", "3, old", "4, new"})
    void aKillAfterAnyMoveLeavesOneWholeDatabaseThoughAScriptMakesEmptyFolders(int moves, String kept)
            throws IOException {
        killedAfter(moves);
        if (moves % 2 == 0) {
            Files.createDirectories(home.resolve("data/databases/neo4j"));
            Files.createDirectories(home.resolve("data/transactions/neo4j"));
        }

        assertTheNextCommandFinds(kept);
        assertThat(home.resolve("data/dumps/monday.dump")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theOldDatabaseComesBackWhenTheDataFolderHasBeenEmptied(int moves) throws IOException {
        killedAfter(moves);
        Disk.clear(home.resolve("data"));
        Disk.clear(home.resolve("ifcgraph-unfinished"));
        Files.createDirectory(home.resolve("data"));

        assertTheNextCommandFinds("old");
    }

    @Test
    void aDatabaseThatSomeoneElseMadeMeanwhileIsNoSuccessor() throws IOException {
        killedAfter(2);
        database("data", "a server's");

        assertThatThrownBy(() -> LocalStore.take(home))
                .hasMessageContainingAll("ifcgraph-previous", "Nothing was deleted");

        assertThat(home.resolve("data" + RECORDS)).hasContent("a server's");
        Disk.clear(home.resolve("data"));
        assertTheNextCommandFinds("old");
    }

    @Test
    void aKillWhileTheOldDatabaseIsDeletedNeverBringsItsRestBack() throws IOException {
        killedAfter(4);
        Files.delete(home.resolve("ifcgraph-previous/successor"));
        Files.delete(home.resolve("ifcgraph-previous" + LOG));
        Files.move(home.resolve("data"), home.resolve("hidden"));
        assertThatThrownBy(() -> LocalStore.take(home)).hasMessageContaining("mounted");

        Files.move(home.resolve("hidden"), home.resolve("data"));
        assertTheNextCommandFinds("new");
    }

    @ParameterizedTest
    @CsvSource({
        "data, ifcgraph-unfinished/data, data, old",
        "ifcgraph-retired, ifcgraph-unfinished/data, ., old",
        "ifcgraph-retired, ifcgraph-unfinished/data, data, old",
        "ifcgraph-retired, ifcgraph-unfinished/data, data/databases/neo4j, old",
        "ifcgraph-retired, ifcgraph-unfinished/data, data/dumps, old",
        "ifcgraph-retired, data, data, new"
    })
    void whatAKillLeftOfAnEarlierReleasesJobIsSettled(String old, String successor, String made, String kept)
            throws IOException {
        database(old, "old");
        database(successor, "new");
        Files.createDirectories(home.resolve(made));

        assertTheNextCommandFinds(kept);
    }

    @Test
    void thatIsNotDeletedForAStrangersDatabaseEither() throws IOException {
        database("ifcgraph-retired", "old");
        database("ifcgraph-unfinished/data", "new");
        database("data", "a server's");

        assertThatThrownBy(() -> LocalStore.take(home)).hasMessageContaining("Nothing was deleted");

        assertThat(home.resolve("ifcgraph-retired" + RECORDS)).hasContent("old");
    }

    @Test
    void aFileThatIsPutAmongTheOldOnesStaysAndKeepsNobodyOut() throws IOException {
        killedAfter(4);
        Path notes = write("ifcgraph-previous/databases/neo4j/notes.txt", "mine");

        LocalStore.take(home).orElseThrow().close();
        LocalStore.take(home).orElseThrow().close();

        assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
        assertThat(swap().obstacle()).get().asString().contains("ifcgraph-previous");
    }

    @Test
    void theSuccessorHasTheOldOwnerAndModesAndIsPrivateWhileItIsMade() throws IOException {
        database("data", "old");
        FilePermissions mine = FilePermissions.of(home).orElseThrow();
        boolean root = mine.owner() == 0;
        FilePermissions folders = new FilePermissions(root ? 1234 : mine.owner(), root ? 4321 : mine.group(), 02775);
        FilePermissions files = new FilePermissions(folders.owner(), folders.group(), 0664);
        FilePermissions closed = new FilePermissions(folders.owner(), folders.group(), 02770);
        for (Path path : new StoreFolder(home).database().paths()) {
            (Files.isDirectory(path) ? folders : files).giveTo(path);
        }
        closed.giveTo(home.resolve("data"));
        assertThat(swap().obstacle()).isEmpty();

        assertThat(FilePermissions.of(swap().begin())).contains(closed);
        database("ifcgraph-unfinished/data", "new");
        write("ifcgraph-unfinished/data/databases/neo4j/schema/index/range-1.0/3/index-3", "new");
        swap().putInPlace();

        assertThat(FilePermissions.of(home.resolve("ifcgraph-previous"))).contains(closed);
        assertTheNextCommandFinds("new");
        assertThat(FilePermissions.of(home.resolve("data"))).contains(closed);
        assertThat(new StoreFolder(home).database().paths())
                .hasSize(9)
                .allSatisfy(path ->
                        assertThat(FilePermissions.of(path)).contains(Files.isDirectory(path) ? folders : files));
    }

    @ParameterizedTest
    @CsvSource({"0755, 0600", "0750, 0600", "02770, 0640", "0777, 0640"})
    void onlyWhoMayWriteTheDatabaseMayReadTheMarker(String folder, String marker) throws IOException {
        database("data", "old");
        Files.setAttribute(home.resolve("data/databases/neo4j"), "unix:mode", Integer.decode(folder));

        new ServerMarker("bolt://127.0.0.1:1", "secret", Optional.empty()).write(home);

        assertThat(FilePermissions.of(home.resolve("ifcgraph.server")).map(FilePermissions::mode))
                .contains(Integer.decode(marker));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data",
                "data/transactions",
                "data/databases/neo4j",
                "data/databases/neo4j/schema/index",
                "data/transactions/neo4j/checkpoint.0"
            })
    void aStoreWithAPartElsewhereIsChangedInPlace(String part) throws IOException {
        database("data", "old");
        Files.createDirectories(home.resolve("data/databases/neo4j/schema/index"));
        Files.createSymbolicLink(home.resolve("data/dumps"), home);
        assertThat(swap().obstacle()).isEmpty();

        Files.createSymbolicLink(home.resolve(part), Files.move(home.resolve(part), home.resolve("elsewhere")));
        assertThat(swap().obstacle()).contains(home.resolve(part) + " is linked or mounted from elsewhere");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "databases/neo4j/notes.txt",
                "databases/neo4j/neostore.nodestore.db.bak",
                "databases/neo4j/schema/index/range-1.0/3/README",
                "transactions/neo4j/checkpoint.0.old"
            })
    void soIsOneWithAUsersFileAmongTheDatabases(String file) throws IOException {
        database("data", "old");
        Path mine = write("data/" + file, "mine");

        assertThat(swap().obstacle()).contains(mine + " is not one of the database's files");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "corrupted-neostore.transaction.db/corrupted-neostore.transaction.db-0-4711-1767225600000.zip",
                "ifcgraph-fingerprints/stamp",
                "schema/index/range-1.0/3/index-3.b.ext",
                "schema/index/range-1.0/3/index-3.scan-0"
            })
    void whatNeo4jOrAnEarlierReleaseLeftIsNoObstacle(String file) throws IOException {
        database("data", "old");
        write("data/databases/neo4j/" + file, "left");

        assertThat(swap().obstacle()).isEmpty();
    }
}
