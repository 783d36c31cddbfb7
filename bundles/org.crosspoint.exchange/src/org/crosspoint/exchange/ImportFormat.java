package org.crosspoint.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.exchange.streams.StreamColumns;
import org.crosspoint.exchange.support.InputText;

/** The formats that can be imported. */
public enum ImportFormat {
    BOOKSIM("BookSim configuration", "cfg", "icnt", "conf", "config"),
    ANYNET("BookSim anynet file", "anynet"),
    NOXIM("Noxim traffic table"),
    CSV("CSV traffic matrix or flow list", "csv", "tsv"),
    DOT("DOT graph", "dot", "gv"),
    GRAPHML("GraphML graph", "graphml"),
    COREGRAPH("Application core graph", "app", "set"),
    ROUTES("CSV routing table"),
    STREAMS("CSV table of streams"),
    TRACE("Packet trace, turned into streams"),
    REPLAY("Packet trace, to be replayed"),
    VTR("VTR architecture"),
    FLOWS("VTR list of traffic flows", "flows"),
    FLOOGEN("floogen configuration"),
    FLOOGEN_TRAFFIC("floogen traffic file"),
    NOXIM_YAML("Noxim configuration");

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
        return this == NOXIM || this == CSV || this == COREGRAPH || makesStreams();
    }

    boolean makesStreams() {
        return this == STREAMS || this == TRACE || this == REPLAY || this == FLOWS || this == FLOOGEN_TRAFFIC;
    }

    /** What users type. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The format of the same tool that a file has, for a user who has named only the tool. */
    ImportFormat orSibling(InputText input) {
        return FormatDetection.byKeys(input)
                .filter(found -> found != this && (found.name().startsWith(name()) || this == VTR && found == FLOWS))
                .orElse(this);
    }

    /** The format that a file's extension names, or else that its text has. */
    static ImportFormat of(InputText input) {
        Optional<ImportFormat> marked = FormatDetection.byKeys(input);
        if (marked.isPresent()) {
            return marked.get();
        }
        if (StreamColumns.areIn(input)) {
            return STREAMS;
        }
        String name = input.file().getFileName().toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst()
                .orElseGet(() -> new FormatDetection(input).format());
    }
}
