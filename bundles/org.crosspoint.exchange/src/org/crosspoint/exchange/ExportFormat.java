package org.crosspoint.exchange;

import java.util.Locale;

/** The formats that can be exported. */
public enum ExportFormat {
    BOOKSIM("BookSim configuration", "cfg"),
    JMVA("JMT queueing network (JMVA)", "jmva"),
    DOT("DOT graph", "dot"),
    GRAPHML("GraphML graph", "graphml"),
    ROUTES("CSV routing table", "csv"),
    STREAMS("CSV table of streams", "csv");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** The usual one, without its dot. */
    public String extension() {
        return extension;
    }

    /** What users type. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
