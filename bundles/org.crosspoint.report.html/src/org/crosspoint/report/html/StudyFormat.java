package org.crosspoint.report.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.chart.ChartStyle;
import org.crosspoint.chart.Charts;
import org.crosspoint.chart.StudyCharts;
import org.crosspoint.model.io.AtomicFile;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.format.StudyCsv;
import org.crosspoint.study.format.StudyJson;
import org.crosspoint.study.format.StudyTable;
import org.crosspoint.study.result.StudyResult;

/** The kinds of file that the result of a study can be written to. */
public enum StudyFormat {
    HTML,
    CSV,
    JSON,
    SVG,
    PNG,
    TXT;

    /** The format that a file's extension stands for. */
    public static Optional<StudyFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** @throws InputException if the name stands for no format */
    public static StudyFormat required(Path file) {
        return of(file).orElseThrow(() -> new InputException(
                "Cannot tell the format of " + file + ". End its name with .html, .csv, .json, .svg, .png or .txt."));
    }

    /** With its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public boolean isChart() {
        return this == SVG || this == PNG;
    }

    /** Writes the file whole or not at all. The style serves only charts. */
    public void write(StudyResult result, ChartStyle style, Path file) {
        AtomicFile.write(file, bytes -> {
            if (this == PNG) {
                bytes.write(Charts.draw(StudyCharts.of(result), style).png());
                return;
            }
            var out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            write(result, style, out);
            if (this == TXT) {
                StudyTable.writeWarnings(result, out);
            }
            out.flush();
        });
    }

    /** Writes any format but PNG. A table comes without its warnings. */
    public void write(StudyResult result, ChartStyle style, Writer out) throws IOException {
        switch (this) {
            case HTML -> out.write(HtmlReport.of(result));
            case CSV -> StudyCsv.write(result, out);
            case JSON -> StudyJson.write(result, out);
            case SVG -> out.write(Charts.svg(StudyCharts.of(result), style));
            case TXT -> StudyTable.write(result, out);
            case PNG -> throw new IllegalArgumentException("A PNG is not text");
        }
    }
}
