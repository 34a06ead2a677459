package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.StoreDestination;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

/** A kill at each step of a replace that writes only the changes to a local store. A copy of the files is what it would leave. */
@DisabledOnOs(OS.WINDOWS)
class UpdateKillTest {
    private static final String LOG = "data/transactions/neo4j/neostore.transaction.db.0";

    @TempDir
    Path folder;

    private void copy(String from, String to) {
        Ran.copy(folder.resolve(from), folder.resolve(to)).succeeded();
    }

    private List<String> replace(LocalStore store, String text) throws IOException {
        ReplaceReport how = new ImportRun(
                        new StoreDestination(store, WriteStrategy.RebuildPolicy.AUTO, System.out::println),
                        ImportOptions.defaults().withReplace(true),
                        ImportListener.NONE)
                .run(List.of(Input.of(Files.writeString(folder.resolve("sample.ifc"), text))))
                .get(0)
                .replacement()
                .orElseThrow();
        assertThat(how.way()).isEqualTo(ReplaceReport.Way.CHANGES);
        return dump(store);
    }

    private static List<String> dump(LocalStore store) {
        return GraphDump.of(store.open().database(), "sample");
    }

    private LocalStore open(String name) {
        return LocalStore.take(folder.resolve(name)).orElseThrow();
    }

    @Test
    void theOldModelOrTheNewIsWholeAndTheNextReplaceWorks() throws IOException {
        String text = Files.readString(Fixtures.sample());
        String third = text.replace("DATA;", "DATA;#9001=IFCVERTEX();");
        Ran.run("import", Fixtures.sample(), "--enrich", "--store", folder.resolve("store"))
                .succeeded();
        List<String> before;
        List<String> after;
        List<String> next;
        try (LocalStore store = open("store")) {
            before = dump(store);
            DatabaseManagementService service = store.open().part(DatabaseManagementService.class);
            Copying copying = new Copying();
            service.registerTransactionEventListener("neo4j", copying);
            after = replace(store, text.replace("'EI30'", "'EI90'").replace("DATA;", "DATA;#9000=IFCVERTEX();"));
            service.unregisterTransactionEventListener("neo4j", copying);
            copy("store", "unclosed");
            next = replace(store, third);
        }
        tearTheCommit();

        assertThat(List.of(before, after, next)).doesNotHaveDuplicates();
        for (String step : List.of("uncommitted", "torn", "committed", "unclosed")) {
            try (LocalStore store = open(step)) {
                assertThat(dump(store))
                        .as(step)
                        .isEqualTo(List.of("uncommitted", "torn").contains(step) ? before : after);
                assertThat(replace(store, third)).as(step).isEqualTo(next);
            }
        }
    }

    /** The store before the commit, with half of what that added to the log. */
    private void tearTheCommit() throws IOException {
        copy("uncommitted", "torn");
        copy("committed/" + LOG, "torn/" + LOG);
        long from = Files.size(folder.resolve("uncommitted").resolve(LOG));
        try (FileChannel log = FileChannel.open(folder.resolve("torn").resolve(LOG), StandardOpenOption.WRITE)) {
            assertThat(log.size()).isGreaterThan(from);
            log.truncate((from + log.size()) / 2);
        }
    }

    private final class Copying extends TransactionEventListenerAdapter<Boolean> {
        @Override
        public Boolean beforeCommit(TransactionData data, Transaction transaction, GraphDatabaseService database) {
            assertThat(folder.resolve("uncommitted"))
                    .as("only one transaction writes")
                    .doesNotExist();
            copy("store", "uncommitted");
            return true;
        }

        @Override
        public void afterCommit(TransactionData data, @Nullable Boolean state, GraphDatabaseService database) {
            copy("store", "committed");
        }
    }
}
