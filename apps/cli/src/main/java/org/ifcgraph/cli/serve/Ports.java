package org.ifcgraph.cli.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.ifcgraph.IfcGraphException;

/** The server's two ports on loopback. 0 stands for any free one. */
public record Ports(int http, int bolt) {
    static final String HOST = "127.0.0.1";

    /** Refuses a port that is taken, and chooses for a 0: Browser's settings name both ports before the server starts. */
    Ports free() {
        try (ServerSocket first = bind(http, "--http-port");
                ServerSocket second = bind(bolt, "--bolt-port")) {
            return new Ports(first.getLocalPort(), second.getLocalPort());
        } catch (IOException e) {
            throw new IfcGraphException("Cannot free a port again (" + e.getMessage() + ").", e);
        }
    }

    private static ServerSocket bind(int port, String option) {
        try {
            return new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]);
        } catch (IOException e) {
            throw new IfcGraphException(
                    "Cannot listen on port " + port + " (" + e.getMessage() + "). Choose another with " + option + ".",
                    e);
        }
    }

    String httpAddress() {
        return "http://" + HOST + ":" + http;
    }

    String boltAddress() {
        return boltAddress(bolt);
    }

    static String boltAddress(int port) {
        return "bolt://" + HOST + ":" + port;
    }
}
