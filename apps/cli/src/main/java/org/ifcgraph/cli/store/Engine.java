package org.ifcgraph.cli.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.plugin.BulkFunctions;
import org.ifcgraph.plugin.IfcFunctions;
import org.ifcgraph.plugin.ShapeFunctions;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.api.security.AuthManager;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Neo4j Community, running in this process on one home folder. It opens no port unless settings say so. */
public final class Engine implements AutoCloseable {
    private static final long MEGABYTE = 1 << 20;

    /**
     * How others reach the engine.
     *
     * @param logins who may come in over Bolt, if not Neo4j's own users
     */
    public record Options(Map<Setting<?>, Object> settings, Optional<AuthManager> logins) {
        static final Options NONE = new Options(Map.of(), Optional.empty());

        /** For a job. It would read whole indexes for their statistics, which the job is about to outdate. */
        static final Options JOB =
                new Options(Map.of(GraphDatabaseSettings.index_background_sampling_enabled, false), Optional.empty());
    }

    private final EngineBuilder builder;
    private final DatabaseManagementService service;
    private final Thread onExit;

    private Engine(EngineBuilder builder) {
        this.builder = builder;
        this.service = builder.build();
        this.onExit = new Thread(service::shutdown, "ifcgraph-stop");
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** The settings for a command that runs for moments, on a machine that it may share. */
    private static Map<Setting<?>, Object> settings() {
        Map<Setting<?>, Object> settings = new HashMap<>();
        settings.put(GraphDatabaseSettings.udc_enabled, false);
        settings.put(GraphDatabaseSettings.pagecache_memory, pageCache());
        settings.put(GraphDatabaseSettings.preallocate_logical_logs, false);
        settings.put(GraphDatabaseSettings.preallocate_store_files, false);
        settings.put(GraphDatabaseSettings.keep_logical_logs, "keep_none");
        settings.put(GraphDatabaseSettings.logical_log_rotation_threshold, 64 * MEGABYTE);
        settings.put(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ZERO);
        settings.put(GraphDatabaseInternalSettings.dump_diagnostics, false);
        settings.put(
                GraphDatabaseInternalSettings.index_population_workers,
                Math.min(4, Runtime.getRuntime().availableProcessors()));
        settings.put(GraphDatabaseInternalSettings.index_populator_block_size, 4 * MEGABYTE);
        settings.put(GraphDatabaseInternalSettings.index_populator_merge_factor, 32);
        settings.put(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0);
        return settings;
    }

    /** Half of what the heap leaves. The JVM reports a container's limit as the machine's memory. */
    private static long pageCache() {
        long machine = ((com.sun.management.OperatingSystemMXBean)
                        java.lang.management.ManagementFactory.getOperatingSystemMXBean())
                .getTotalMemorySize();
        long fitting = Math.min(4096 * MEGABYTE, (machine - Runtime.getRuntime().maxMemory()) / 2 - 128 * MEGABYTE);
        return Long.getLong("ifcgraph.pagecache.mb", Math.max(32, fitting / MEGABYTE)) * MEGABYTE;
    }

    static Config config(Path home) {
        return Config.newBuilder()
                .set(settings())
                .set(GraphDatabaseSettings.neo4j_home, home)
                .build();
    }

    static Engine start(Path home, Options options) {
        Engine engine;
        try {
            EngineBuilder builder = new EngineBuilder(home, options.logins());
            builder.setConfig(settings()).setConfig(options.settings());
            engine = new Engine(builder);
        } catch (RuntimeException e) {
            if (Failures.causes(e).contains("locked by another process")) {
                throw new IfcGraphException(
                        "The store " + home + " is in use by another process, a Neo4j that ifcgraph did not start."
                                + " Stop that, or reach it with --uri.",
                        e);
            }
            if (Failures.causes(e).contains("Address already in use")) {
                throw new IfcGraphException("Another program took a port while Neo4j started. Try again.", e);
            }
            throw new IfcGraphException(
                    "Cannot start Neo4j on " + home + " (" + Failures.root(e)
                            + "). Check the folder's permissions and the disk.",
                    e);
        }
        if (!engine.database().isAvailable(0)) {
            engine.close();
            throw new IfcGraphException(
                    "Cannot open the database in " + home + ". Check that the disk has room. "
                            + home.resolve("logs/debug.log")
                            + " gives the cause. If it says that a value is too large to index, see 'Rescuing a store' in docs/import-jobs.md.");
        }
        return engine;
    }

    public GraphDatabaseService database() {
        return service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    /** One of the components that the engine is made of. */
    public <T> T part(Class<T> type) {
        return ((GraphDatabaseAPI) database()).getDependencyResolver().resolveDependency(type);
    }

    /** Creates a user, or gives it a new password. */
    public void setUser(String name, String password) {
        service.database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)
                .executeTransactionally(
                        "CREATE OR REPLACE USER $name SET PASSWORD $password CHANGE NOT REQUIRED",
                        Map.of("name", name, "password", password));
    }

    /**
     * Adds what a user's statement may call: Neo4j's procedures, ifc.resolve and ifc.property. That takes time, so it is
     * left to the commands that run such statements.
     */
    public void addFunctions() {
        try {
            builder.addProcedures(part(GlobalProcedures.class));
            part(GlobalProcedures.class).registerFunction(IfcFunctions.class);
            part(GlobalProcedures.class).registerFunction(BulkFunctions.class);
            part(GlobalProcedures.class).registerFunction(ShapeFunctions.class);
            part(GlobalProcedures.class).registerProcedure(ShapeFunctions.class);
        } catch (KernelException e) {
            // A plugin jar in the store's plugins folder has added them already.
            if (!Failures.causes(e).contains("already in use")) {
                throw new IllegalStateException(e);
            }
        }
    }

    public Graph graph() {
        return new EngineGraph(database());
    }

    @Override
    public void close() {
        if (!Console.isStopping()) {
            service.shutdown();
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }
}
