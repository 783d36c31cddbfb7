package org.crosspoint.tests.booksim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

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

    /** @param load flits per node per cycle */
    Configuration at(double load) {
        return with("injection_rate_uses_flits=1 injection_rate=" + load);
    }

    String get(String name, String otherwise) {
        return statements.getOrDefault(name, otherwise);
    }

    int whole(String name, int otherwise) {
        return Integer.parseInt(get(name, Integer.toString(otherwise)));
    }

    int flits() {
        return whole("packet_size", 1);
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
