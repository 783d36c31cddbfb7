package org.crosspoint.tests.accuracy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.graph.ElementKind;

/**
 * What is kept of a {@link Measurement}: one line of text.
 *
 * @param vagueness the 95% half-width of the mean time, as a share of it
 * @param figures as {@link #figuresOf} names them
 */
record Reference(
        int seed,
        int draw,
        String fingerprint,
        double knee,
        double loadFactor,
        double vagueness,
        Map<String, Double> figures) {
    static final String TIME = "time";
    static final String THROUGHPUT = "throughput";

    static Reference of(Measurement measured) {
        RandomSystem system = measured.system();
        var exact = new Reference(
                system.seed(),
                system.draw(),
                system.fingerprint(),
                measured.knee(),
                measured.loadFactor(),
                Simulations.vagueness(measured.simulated().summary()),
                figuresOf(measured.simulated()));
        // So that it is the same whether it was stored or not.
        return parse(exact.line());
    }

    /** The mean time and the throughput: of the whole, and under names such as {@code class:high:time}. */
    static Map<String, Double> figuresOf(Result result) {
        var figures = new LinkedHashMap<String, Double>();
        Simulations.time(result.summary()).ifPresent(value -> figures.put(TIME, value));
        result.summary().get(Metrics.THROUGHPUT).ifPresent(value -> figures.put(THROUGHPUT, value));
        Stream.of(ElementKind.STREAM, ElementKind.CLASS)
                .flatMap(kind -> Simulations.elements(result, kind).stream())
                .forEach(found -> {
                    String prefix =
                            name(found.element().kind().word(), found.element().name(), "");
                    Simulations.time(found.figures()).ifPresent(value -> figures.put(prefix + TIME, value));
                    found.figures().get(Metrics.THROUGHPUT).ifPresent(value -> figures.put(prefix + THROUGHPUT, value));
                });
        return figures;
    }

    static String name(String kind, String element, String figure) {
        return kind + ":" + element + ":" + figure;
    }

    static Reference parse(String line) {
        List<String> words = List.of(line.strip().split(" "));
        var figures = new LinkedHashMap<String, Double>();
        words.stream()
                .skip(6)
                .map(word -> word.split("="))
                .forEach(pair -> figures.put(pair[0], Double.valueOf(pair[1])));
        return new Reference(
                Integer.parseInt(words.get(0)),
                Integer.parseInt(words.get(1)),
                words.get(2),
                Double.parseDouble(words.get(3)),
                Double.parseDouble(words.get(4)),
                Double.parseDouble(words.get(5)),
                figures);
    }

    String line() {
        return String.format(Locale.ROOT, "%d %d %s %s %s %.4f ", seed, draw, fingerprint, knee, loadFactor, vagueness)
                + figures.entrySet().stream()
                        .map(figure -> String.format(Locale.ROOT, "%s=%.5g", figure.getKey(), figure.getValue()))
                        .collect(Collectors.joining(" "));
    }

    RandomSystem system() {
        return RandomSystem.of(seed, draw);
    }

    /** Whether the seed still gives the system that was simulated. */
    boolean isCurrent() {
        return system().fingerprint().equals(fingerprint);
    }
}
