package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.Setting;

/**
 * Reads a core graph in the {@code .set} form: lines of {@code key = value}, with the edges as the lists {@code froms},
 * {@code tos} and {@code weights}, or as the matrix {@code cag}.
 */
final class SetReader {
    private static final List<String> KEYS = List.of(
            "cores", "edges", "froms", "tos", "weights", "cag", "mesh_rows", "mesh_cols", "pop_size", "max_generation");
    private static final Pattern EDGES = Pattern.compile("(?m)^\\h*+(froms|tos|cag)\\h*+=");

    private final InputText input;
    private final Map<String, List<FlowTable.Label>> values = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    SetReader(InputText input) {
        this.input = input;
        String key = "";
        boolean inList = false;
        int line = 0;
        for (String whole : input.lines()) {
            line++;
            String text = whole.split("#", 2)[0].strip();
            if (!inList && !text.isEmpty()) {
                String[] sides = text.split("=", 2);
                key = begin(sides, line);
                inList = sides[1].strip().startsWith("[");
                text = sides[1].strip().substring(inList ? 1 : 0);
            }
            if (inList && text.endsWith("]")) {
                inList = false;
                text = text.substring(0, text.length() - 1);
            }
            for (String word : text.split("[\\s,]+")) {
                if (!word.isEmpty()) {
                    values.get(key).add(new FlowTable.Label(word, line));
                }
            }
        }
        if (inList) {
            throw input.error(lines.get(key), "the list " + key + " has no closing bracket. Is the file cut short?");
        }
    }

    static boolean isIn(InputText input) {
        return EDGES.matcher(input.text()).find();
    }

    private String begin(String[] sides, int line) {
        String key = sides[0].strip();
        if (sides.length < 2 || !KEYS.contains(key)) {
            throw input.error(line, "a line of this file is KEY = VALUE, with one of " + String.join(", ", KEYS) + ".");
        }
        if (lines.put(key, line) != null) {
            throw input.error(line, key + " is given twice. Remove one.");
        }
        values.put(key, new ArrayList<>());
        return key;
    }

    FlowTable table() {
        List<FlowTable.Row> rows = values.containsKey("cag") ? matrix() : lists();
        FlowTable table = FlowTable.ofList(rows, FlowTable.Amounts.WEIGHTS);
        return values.containsKey("cores") ? CoreGraphReader.withIdleCores(input, table, count("cores")) : table;
    }

    /** The mesh that the file asks for, as a setting. */
    List<Setting> size() {
        return values.containsKey("mesh_rows") || values.containsKey("mesh_cols")
                ? List.of(new Setting(
                        "size",
                        count("mesh_rows").number() + "x" + count("mesh_cols").number()))
                : List.of();
    }

    private List<FlowTable.Row> lists() {
        int edges = values.containsKey("edges")
                ? count("edges").number()
                : given("froms").size();
        List<FlowTable.Label> froms = list("froms", edges);
        List<FlowTable.Label> tos = list("tos", edges);
        List<FlowTable.Label> weights = list("weights", edges);
        return IntStream.range(0, edges)
                .mapToObj(i -> new FlowTable.Row(whole(froms.get(i)), whole(tos.get(i)), amount(weights.get(i))))
                .toList();
    }

    private List<FlowTable.Row> matrix() {
        if (Stream.of("froms", "tos", "weights").anyMatch(values::containsKey)) {
            throw input.error(lines.get("cag"), "the edges are given both as a matrix and as lists. Remove one.");
        }
        int cores = count("cores").number();
        var rows = new ArrayList<FlowTable.Row>();
        List<FlowTable.Label> cells = list("cag", (long) cores * cores);
        for (int i = 0; i < cells.size(); i++) {
            FlowTable.Label cell = cells.get(i);
            if (amount(cell) > 0) {
                rows.add(new FlowTable.Row(
                        new FlowTable.Label(Integer.toString(i / cores), cell.line()),
                        new FlowTable.Label(Integer.toString(i % cores), cell.line()),
                        amount(cell)));
            }
        }
        return rows;
    }

    private double amount(FlowTable.Label word) {
        return input.at(word.line(), () -> CoreGraphReader.bandwidth(word.text()));
    }

    private FlowTable.Label count(String key) {
        return whole(list(key, 1).get(0));
    }

    private FlowTable.Label whole(FlowTable.Label word) {
        if (!word.isNumber()) {
            throw input.error(word.line(), InputText.quote(word.text()) + " is not a whole number of 0 or more.");
        }
        return word;
    }

    private List<FlowTable.Label> list(String key, long length) {
        if (given(key).size() != length) {
            throw input.error(
                    lines.get(key), key + " has " + given(key).size() + " entries, but should have " + length + ".");
        }
        return given(key);
    }

    private List<FlowTable.Label> given(String key) {
        return Optional.ofNullable(values.get(key))
                .orElseThrow(() -> input.error("the file has no line '" + key + " = ...'. Add it."));
    }
}
