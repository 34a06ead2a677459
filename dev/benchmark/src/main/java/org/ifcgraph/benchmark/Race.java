package org.ifcgraph.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Times a baseline and ifcgraph in turn, so that whatever disturbs the machine meets both. */
record Race(double baseline, double ours, double ratio) {

    /** One run, which gives its own seconds so that it can leave its set-up out. */
    @FunctionalInterface
    interface Runner {
        double seconds() throws IOException;
    }

    static Race run(int warmUps, int rounds, Runner baseline, Runner ours) throws IOException {
        double[] theirs = new double[rounds];
        double[] mine = new double[rounds];
        for (int round = -warmUps; round < rounds; round++) {
            theirs[Math.max(0, round)] = baseline.seconds();
            mine[Math.max(0, round)] = ours.seconds();
        }
        return of(theirs, mine);
    }

    /** Several runners against one baseline. They run in the order given. */
    static Map<String, Race> runAll(int rounds, Runner baseline, Map<String, Runner> ours) throws IOException {
        double[] theirs = new double[rounds];
        Map<String, double[]> mine = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            theirs[round] = baseline.seconds();
            for (Map.Entry<String, Runner> runner : ours.entrySet()) {
                mine.computeIfAbsent(runner.getKey(), any -> new double[rounds])[round] =
                        runner.getValue().seconds();
            }
        }
        Map<String, Race> races = new LinkedHashMap<>();
        mine.forEach((work, times) -> races.put(work, of(theirs, times)));
        return races;
    }

    private static Race of(double[] theirs, double[] mine) {
        int rounds = theirs.length;
        return new Race(
                median(theirs),
                median(mine),
                median(IntStream.range(0, rounds)
                        .mapToDouble(i -> mine[i] / theirs[i])
                        .toArray()));
    }

    static double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    void printTime(String work) {
        row(work, seconds(baseline), seconds(ours), String.format(Locale.ROOT, "%.2fx the time", ratio));
    }

    void printSpeed(String work) {
        row(work, seconds(baseline), seconds(ours), String.format(Locale.ROOT, "%.1fx as fast", 1 / ratio));
    }

    static String seconds(double value) {
        return value < 1
                ? String.format(Locale.ROOT, "%.1f ms", value * 1000)
                : String.format(Locale.ROOT, "%.1f s", value);
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
