package org.crosspoint.tests.booksim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.exchange.ImportOptions;
import org.crosspoint.exchange.Importer;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;

/** What a user gets who imports a BookSim configuration and simulates it. */
final class Simulated {
    private static final Analysis ANALYSIS = new Analysis();

    private Simulated() {}

    /** Infinite if there is no steady state. */
    static double latency(Configuration configuration, long cycles) {
        Result result = run(configuration, cycles);
        return result.status() == Status.SOLVED ? result.summary().value(Metrics.LATENCY) : Double.POSITIVE_INFINITY;
    }

    /** BookSim's packet latency for each of its classes: with replies, the mean over them and their requests. */
    static double[] latencyOfClasses(Configuration configuration, long cycles) {
        Result result = run(configuration, cycles);
        int classes = configuration.whole("classes", 1);
        double journeys = 1 + configuration.whole("use_read_write", 0);
        return IntStream.range(0, classes)
                .mapToObj(i -> classes == 1
                        ? result.summary()
                        : result.elementNamed("class" + i).orElseThrow().figures())
                .mapToDouble(figures -> figures.get(Metrics.RESPONSE_TIME)
                                .orElse(figures.get(Metrics.LATENCY).orElse(Double.POSITIVE_INFINITY))
                        / journeys)
                .toArray();
    }

    /** The flits carried per node per cycle when each node offers one; 0 after a deadlock. */
    static double overloadThroughput(Configuration configuration, long cycles) {
        Result result = run(configuration.at(1), cycles);
        return result.summary().get(Metrics.THROUGHPUT).orElse(0) * configuration.flits() / configuration.nodes();
    }

    private static Result run(Configuration configuration, long cycles) {
        var request = new Request(null, Setting.parseLine("cycles=" + cycles), "simulation");
        return ANALYSIS.run(imported(configuration), request, Progress.NONE);
    }

    private static Network imported(Configuration configuration) {
        try {
            Path file = Files.createTempFile("booksim", ".cfg");
            try {
                return Importer.read(Files.writeString(file, configuration.text()), ImportOptions.DEFAULT)
                        .network();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
