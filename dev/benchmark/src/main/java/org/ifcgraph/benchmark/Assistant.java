package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** A call to a running {@code ifcgraph mcp}, against the same command run alone. */
record Assistant(Workspace files) {
    private static final String DOORS = "MATCH (d:IfcDoor)-[:onStorey]->(s) RETURN s.Name, count(d)";

    void run() throws IOException {
        Path store = files.fresh("assistant");
        files.run(files.ifcgraph("import", files.office(), "--enrich", "--store", store));
        double query = alone("query", DOORS, "--store", store);
        double table = alone("table", "--of=IfcDoor", "Name", "@storey", "--store", store);

        Process server = files.ifcgraph("mcp", "--store", store)
                .redirectErrorStream(false)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try (Writer in = server.outputWriter(UTF_8);
                BufferedReader out = server.inputReader(UTF_8)) {
            ask(
                    in,
                    out,
                    "initialize",
                    "{'protocolVersion':'2025-06-18','capabilities':{},'clientInfo':{'name':'benchmark','version':'1'}}");
            in.write("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}\n");
            calls(in, out, "query", "{'cypher':'" + DOORS + "'}", query);
            calls(in, out, "table", "{'of':'IfcDoor','columns':['Name','@storey']}", table);
        }
        server.onExit().join();
    }

    private double alone(Object... arguments) throws IOException {
        double[] times = new double[3];
        for (int i = 0; i < times.length; i++) {
            times[i] = files.run(files.ifcgraph(arguments)).seconds();
        }
        return Race.median(times);
    }

    private static void calls(Writer in, BufferedReader out, String tool, String arguments, double alone)
            throws IOException {
        double[] times = new double[21];
        for (int i = 0; i < times.length; i++) {
            times[i] = ask(in, out, "tools/call", "{'name':'" + tool + "','arguments':" + arguments + "}");
        }
        Race.row(
                "`" + tool + "` over MCP, against the command",
                Race.seconds(alone),
                Race.seconds(Race.median(times)),
                "The first: " + Race.seconds(times[0]));
    }

    private static double ask(Writer in, BufferedReader out, String method, String parameters) throws IOException {
        long start = System.nanoTime();
        in.write(("{'jsonrpc':'2.0','id':1,'method':'" + method + "','params':" + parameters + "}\n")
                .replace('\'', '"'));
        in.flush();
        String answer = out.readLine();
        if (answer == null || !answer.contains("\"result\"") || answer.contains("\"isError\":true")) {
            throw new IOException("The call failed: " + answer);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
