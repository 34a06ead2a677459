package org.ifcgraph.validation.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
    private static final byte[] CONTENT = "SCHEMA IFC4; ENTITY Thing; END_ENTITY; END_SCHEMA;".getBytes(UTF_8);
    private static final Schema EDITION = Schemas.edition("IFC4");

    @TempDir
    Path folder;

    @Test
    void aFileIsFetchedOnceAndOnlyKeptIfItsChecksumIsRight() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/rules", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, CONTENT.length);
            exchange.getResponseBody().write(CONTENT);
            exchange.close();
        });
        server.start();
        try {
            String host = "http://127.0.0.1:" + server.getAddress().getPort();
            RuleCache cache = cache(host + "/rules", RuleCache.sha256(CONTENT));

            assertThat(cache.find(EDITION)).isInstanceOf(RuleFile.Missing.class);
            assertThat(requests).hasValue(0);
            assertThatThrownBy(() -> cache(host + "/rules", "0").findOrDownload(EDITION))
                    .hasMessageContaining("SHA-256");
            assertThatThrownBy(() -> cache(host + "/gone", "0").findOrDownload(EDITION))
                    .hasMessageContainingAll("404", "--rules");
            assertThat(folder).isEmptyDirectory();
            assertThat(cache.findOrDownload(EDITION)).isInstanceOf(RuleFile.Found.class);
            assertThat(cache.findOrDownload(EDITION)).isInstanceOf(RuleFile.Found.class);
            assertThat(requests).hasValue(2);
        } finally {
            server.stop(0);
        }
    }

    private RuleCache cache(String address, String sha256) {
        return new RuleCache(folder, Map.of("IFC4", new RuleCache.Download(URI.create(address), sha256)));
    }

    @Test
    void eachPinnedChecksumIsThatOfThePublishedFile() {
        Path published = Fixtures.shared("express");

        assertThat(RuleCache.pinned())
                .containsKeys("IFC2X3_TC1", "IFC4_ADD2_TC1", "IFC4X3_ADD2")
                .allSatisfy((edition, download) -> {
                    assertThat(download.address()).hasScheme("https");
                    assertThat(published.resolve(edition + ".exp")).hasDigest("SHA-256", download.sha256());
                });
    }
}
