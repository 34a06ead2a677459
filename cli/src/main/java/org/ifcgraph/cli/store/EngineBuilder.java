package org.ifcgraph.cli.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.neo4j.common.DependencyResolver;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilderImplementation;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.AbstractEditionModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.kernel.api.security.AuthManager;

/** Builds Neo4j Community with the few changes for which it has no setting. */
final class EngineBuilder extends DatabaseManagementServiceBuilderImplementation {
    private final Optional<AuthManager> logins;

    EngineBuilder(Path home, Optional<AuthManager> logins) {
        super(home);
        this.logins = logins;
    }

    @Override
    protected Function<GlobalModule, AbstractEditionModule> getEditionFactory(Config config) {
        return global -> new CommunityEditionModule(global) {
            @Override
            public AuthManager getBoltAuthManager(DependencyResolver parts) {
                return logins.orElseGet(() -> super.getBoltAuthManager(parts));
            }
        };
    }
}
