package org.ifcgraph.cli.serve;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.HttpConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.server.configuration.ConfigurableServerModules;
import org.neo4j.server.configuration.ServerSettings;
import org.neo4j.server.configuration.ThirdPartyJaxRsPackage;

/** The settings that turn the engine into a server which only this machine reaches, and which reaches nothing. */
final class ServerConfig {
    private static final String FILES = "/ifcgraph";

    private ServerConfig() {}

    /** Bolt alone. 0 stands for any free port. */
    static Map<Setting<?>, Object> bolt(int port) {
        Map<Setting<?>, Object> settings = new HashMap<>();
        settings.put(BoltConnector.enabled, true);
        settings.put(BoltConnector.listen_address, new SocketAddress(Ports.HOST, port));
        settings.put(BoltConnector.advertised_address, new SocketAddress(Ports.HOST, port));
        settings.put(BoltConnector.server_bolt_telemetry_enabled, false);

        // LOAD CSV is the one way in which a statement could make a connection or read a file.
        settings.put(
                GraphDatabaseInternalSettings.cypher_ip_blocklist,
                Stream.of("0.0.0.0/0", "::/0")
                        .map(SettingValueParsers.CIDR_IP::parse)
                        .toList());
        settings.put(GraphDatabaseSettings.load_csv_file_url_root, Path.of("import"));
        return settings;
    }

    /** Bolt and Browser, with Neo4j's own logins. */
    static Map<Setting<?>, Object> of(Ports ports) {
        Map<Setting<?>, Object> settings = bolt(ports.bolt());
        settings.put(GraphDatabaseSettings.auth_enabled, true);
        settings.put(HttpConnector.enabled, true);
        settings.put(HttpConnector.listen_address, new SocketAddress(Ports.HOST, ports.http()));
        settings.put(HttpConnector.advertised_address, new SocketAddress(Ports.HOST, ports.http()));
        settings.put(
                ServerSettings.http_enabled_modules,
                EnumSet.of(ConfigurableServerModules.BROWSER, ConfigurableServerModules.UNMANAGED_EXTENSIONS));
        settings.put(ServerSettings.allow_telemetry, false);
        settings.put(ServerSettings.http_static_content_security_policy, contentPolicy(ports));

        String files = ports.httpAddress() + FILES;
        settings.put(
                ServerSettings.third_party_packages,
                List.of(new ThirdPartyJaxRsPackage(BrowserFiles.class.getPackageName(), FILES)));
        settings.put(ServerSettings.http_auth_allowlist, List.of("/", "/browser.*", FILES + "/.*"));
        settings.put(ServerSettings.browser_remote_content_hostname_whitelist, Ports.HOST);
        settings.put(
                ServerSettings.browser_post_connect_cmd,
                "style " + files + "/style.grass; play " + files + "/guide.html");
        return settings;
    }

    /** Community's Browser has no setting against its fonts, news and feedback, so the web browser is told to refuse them. */
    private static String contentPolicy(Ports ports) {
        return "default-src 'self'; img-src 'self' data: blob:; font-src 'self' data:; style-src 'self' 'unsafe-inline';"
                + " connect-src 'self' %s ws://%s:%d ws://localhost:%d;"
                        .formatted(ports.httpAddress(), Ports.HOST, ports.bolt(), ports.bolt())
                + " base-uri 'none'; object-src 'none'; frame-ancestors 'none'";
    }
}
