package org.ifcgraph.cli.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import org.neo4j.common.DependencyResolver;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilderImplementation;
import org.neo4j.dbms.database.DatabaseContextProvider;
import org.neo4j.dbms.routing.RoutingService;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.AbstractEditionModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.api.security.AuthManager;
import org.neo4j.procedure.impl.ProcedureConfig;
import org.neo4j.udc.UserDataCollectorExtensionFactory;

/** Builds Neo4j Community with the few changes for which it has no setting. */
final class EngineBuilder extends DatabaseManagementServiceBuilderImplementation {
    private final Optional<AuthManager> logins;
    private final Queue<Class<?>> procedures = new ArrayDeque<>();

    EngineBuilder(Path home, Optional<AuthManager> logins) {
        super(home);
        // What would report usage is switched off, and takes time to set up even so.
        extensions.removeIf(UserDataCollectorExtensionFactory.class::isInstance);
        this.logins = logins;
    }

    /** Adds Neo4j's own procedures, which the engine starts without: it compiles each, and only users' statements call them. */
    void addProcedures(GlobalProcedures registry) throws KernelException {
        while (!procedures.isEmpty()) {
            registry.registerProcedure(procedures.remove());
        }
    }

    private GlobalProcedures puttingProceduresOff(GlobalProcedures registry) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("registerProcedure")) {
                procedures.add((Class<?>) arguments[0]);
                return null;
            }
            return method.invoke(registry, arguments);
        };
        return (GlobalProcedures) Proxy.newProxyInstance(
                GlobalProcedures.class.getClassLoader(), new Class<?>[] {GlobalProcedures.class}, handler);
    }

    @Override
    @SuppressWarnings("unchecked") // javac blames a subclass for an unchecked override in CommunityEditionModule
    protected Function<GlobalModule, AbstractEditionModule> getEditionFactory(Config config) {
        return global -> new CommunityEditionModule(global) {
            @Override
            public void registerProcedures(
                    GlobalProcedures registry,
                    ProcedureConfig allowed,
                    GlobalModule module,
                    DatabaseContextProvider<?> databases,
                    RoutingService routing)
                    throws KernelException {
                super.registerProcedures(puttingProceduresOff(registry), allowed, module, databases, routing);
            }

            @Override
            public AuthManager getBoltAuthManager(DependencyResolver parts) {
                return logins.orElseGet(() -> super.getBoltAuthManager(parts));
            }
        };
    }
}
