package org.crosspoint.exchange;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;

/** The formats that can be imported. */
public enum ImportFormat {
    BOOKSIM("BookSim configuration", "cfg", "icnt", "conf", "config"),
    ANYNET("BookSim anynet file", "anynet"),
    NOXIM("Noxim traffic table"),
    CSV("CSV traffic matrix or flow list", "csv", "tsv"),
    DOT("DOT graph", "dot", "gv"),
    GRAPHML("GraphML graph", "graphml");

    private static final int LINES_SAMPLED = 200;

    private final String title;
    private final List<String> extensions;

    ImportFormat(String title, String... extensions) {
        this.title = title;
        this.extensions = List.of(extensions);
    }

    public String title() {
        return title;
    }

    /** Whether it holds traffic alone, which can go into a model. */
    public boolean isTraffic() {
        return this == NOXIM || this == CSV;
    }

    /** What users type. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The format that a file's extension names, or else that its text has. */
    static ImportFormat of(InputText input) {
        String name = input.file().getFileName().toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst()
                .orElseGet(() -> input.text().stripLeading().startsWith("<") ? ofXml(input) : ofText(input));
    }

    private static ImportFormat ofXml(InputText input) {
        if (input.text().contains("<graphml")) {
            return GRAPHML;
        }
        if (input.text().contains("<stations")) {
            throw input.error("a JMVA model has stations and visits but no links, so no network can be drawn from it."
                    + " Crosspoint exports this format and does not import it.");
        }
        throw input.error(
                input.text().contains("xpnet")
                        ? "this is a Crosspoint model already. Open or analyse it as it is."
                        : "this XML is not GraphML, the only XML that can be imported.");
    }

    private static ImportFormat ofText(InputText input) {
        List<String> lines = input.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.matches("(//|#|%|/?\\*|\\[).*|"))
                .limit(LINES_SAMPLED)
                .toList();
        String first = lines.isEmpty() ? "" : lines.get(0);
        if (lines.stream()
                .anyMatch(line -> line.matches("(?i)(strict\\s+)?(di)?graph(\\s[^,;=]*|\\s*\\{.*|\\s.*\\{.*)?"))) {
            return DOT;
        }
        if (first.matches("(?i)(router|node)\\s+\\d.*")) {
            return ANYNET;
        }
        if (first.matches("(?!sep=)\\w+\\s*=.*")) {
            return BOOKSIM;
        }
        if (first.matches("\\d+\\s+\\d+(\\s.*)?") && !mayBeMatrix(lines)) {
            return NOXIM;
        }
        if (lines.stream().anyMatch(line -> line.matches("[^,;]*[,;].*\\d.*"))) {
            return CSV;
        }
        throw input.error("the format is not clear from the file's name or text. Name it with --from: "
                + Stream.of(values()).map(String::valueOf).collect(Collectors.joining(", ")) + ".");
    }

    private static boolean mayBeMatrix(List<String> lines) {
        return IntStream.range(0, lines.size()).allMatch(row -> {
            String[] cells = lines.get(row).split("\\s+");
            return cells.length == lines.size() && cells[row].matches("0(\\.0*)?");
        });
    }
}
