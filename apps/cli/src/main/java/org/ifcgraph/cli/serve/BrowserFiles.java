package org.ifcgraph.cli.serve;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;

/** The guide and the style sheet. Browser fetches them without a login, so they hold nothing from the store. */
@Path("/")
public final class BrowserFiles {
    public BrowserFiles() {}

    @GET
    @Path("guide.html")
    @Produces("text/html; charset=UTF-8")
    public InputStream guide() {
        return open("guide.html");
    }

    @GET
    @Path("style.grass")
    @Produces("text/plain; charset=UTF-8")
    public InputStream style() {
        return open("style.grass");
    }

    private static InputStream open(String name) {
        return requireNonNull(BrowserFiles.class.getResourceAsStream(name), name);
    }
}
