package org.ifcgraph.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Map;
import org.ifcgraph.cli.store.ServerMarker;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AuthenticationResult;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.kernel.api.security.AuthManager;
import org.neo4j.kernel.api.security.AuthToken;
import org.neo4j.server.security.auth.BasicLoginContext;

/**
 * Lets in whoever has read the marker, and nobody else. Neo4j's own logins would also let in its default user and those
 * that {@code serve} has stored, and setting them would write to the store.
 */
final class MarkerLogin extends AuthManager {
    private final byte[] password;

    MarkerLogin(String password) {
        this.password = password.getBytes(UTF_8);
    }

    @Override
    public LoginContext login(Map<String, Object> token, ClientConnectionInfo client) {
        try {
            return ServerMarker.USER.equals(token.get(AuthToken.PRINCIPAL))
                            && token.get(AuthToken.CREDENTIALS) instanceof byte[] given
                            && MessageDigest.isEqual(password, given)
                    ? LoginContext.fullAccess(client)
                    : new BasicLoginContext(null, AuthenticationResult.FAILURE, client);
        } finally {
            AuthToken.clearCredentials(token);
        }
    }

    @Override
    public LoginContext impersonate(LoginContext login, String user) {
        return AuthManager.NO_AUTH.impersonate(login, user);
    }
}
