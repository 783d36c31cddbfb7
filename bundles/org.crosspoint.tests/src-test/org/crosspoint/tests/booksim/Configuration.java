package org.crosspoint.tests.booksim;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The statements of a BookSim configuration. Rows write them as {@code name=value name=value}. */
record Configuration(Map<String, String> statements) {
    static Configuration of(String words) {
        return new Configuration(Map.of()).with(words);
    }

    /** A copy in which these statements take the place of any with the same names. */
    Configuration with(String words) {
        var all = new LinkedHashMap<>(statements);
        for (String word : words.strip().split(" +")) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("'" + word + "' is not of the form name=value");
            }
            all.put(parts[0], parts[1]);
        }
        return new Configuration(all);
    }

    /** @param load flits per node per cycle, which several classes share in the proportions of their injection_rate */
    Configuration at(double load) {
        if (whole("classes", 1) == 1) {
            return with("injection_rate_uses_flits=1 injection_rate=" + load);
        }
        double total = numbers("injection_rate").sum();
        return with(numbers("injection_rate")
                .mapToObj(share -> String.format(Locale.ROOT, "%.6f", load * share / total))
                .collect(Collectors.joining(",", "injection_rate_uses_flits=1 injection_rate={", "}")));
    }

    String get(String name, String otherwise) {
        return statements.getOrDefault(name, otherwise);
    }

    int whole(String name, int otherwise) {
        return Integer.parseInt(get(name, Integer.toString(otherwise)));
    }

    /** Of the longest packet. */
    int flits() {
        return (int) Stream.of("packet_size", "read_reply_size", "write_request_size")
                .flatMapToDouble(this::numbers)
                .max()
                .orElseThrow();
    }

    private DoubleStream numbers(String name) {
        return Stream.of(get(name, "1").replaceAll("[{}]", "").split(",")).mapToDouble(Double::parseDouble);
    }

    int nodes() {
        int k = whole("k", 8);
        return get("topology", "torus").equals("dragonflynew")
                ? 2 * k * k * (2 * k * k + 1)
                : (int) Math.pow(k, whole("n", 2)) * whole("c", 1);
    }

    /** As a file. */
    String text() {
        return statements.entrySet().stream()
                .map(statement -> statement.getKey() + " = " + statement.getValue() + ";\n")
                .collect(Collectors.joining());
    }
}
