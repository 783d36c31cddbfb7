package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crosspoint.chart.ChartStyle;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.Listing;
import org.crosspoint.cli.support.OutputFiles;
import org.crosspoint.cli.support.OutputOptions;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.model.Study;
import org.crosspoint.model.query.Names;
import org.crosspoint.report.TextTable;
import org.crosspoint.report.html.StudyFormat;
import org.crosspoint.study.result.StudyResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the result of a study goes, and the exit status that goes with it. */
final class StudyOutput {
    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    private final List<Path> reports = new ArrayList<>();

    @Option(names = "--dark", description = "Draws SVG and PNG charts on a dark background.")
    private boolean dark;

    @Option(
            names = {"--report", "--chart"},
            paramLabel = "FILE",
            description =
                    "Also writes this .html, .csv, .json or .txt file, or the charts as this .svg or .png file. May be repeated.")
    void setReports(List<Path> files) {
        reports.clear();
        for (Path file : files) {
            StudyFormat.required(OutputFiles.checkForResults(file));
            reports.add(file);
        }
    }

    Terminal terminal() {
        return terminal;
    }

    ChartStyle style() {
        return dark ? ChartStyle.DARK : ChartStyle.LIGHT;
    }

    /** The main file, or empty for standard output. */
    Optional<Path> file() {
        return output.file();
    }

    /** Whether there is more to write than the main output in its usual format. */
    boolean isElaborate() {
        return !reports.isEmpty() || format() != StudyFormat.TXT;
    }

    /** Writes the result everywhere, and only then lets go of its finished points. */
    int deliver(StudyResult result) {
        StudyFormat format = format();
        output.file()
                .ifPresentOrElse(
                        file -> format.write(result, style(), file),
                        () -> output.write(out -> format.write(result, style(), out)));
        reports.forEach(file -> StudyFormat.required(file).write(result, style(), file));
        result.release();
        if (format != StudyFormat.TXT || output.file().isPresent()) {
            terminal.note(result.headline());
            result.remarks().forEach(terminal::note);
        }
        result.warnings().forEach(terminal::warn);
        return statusOf(result);
    }

    void list(List<Study> studies) {
        var listing = new Listing("name", "kind", "title");
        var table = new TextTable("l");
        for (Study study : studies) {
            String title = Objects.requireNonNullElse(study.getDescription(), "")
                    .lines()
                    .findFirst()
                    .orElse("");
            listing.add(Names.of(study), study.getKind().getLiteral(), title);
            table.row(Names.of(study), study.getKind().getLiteral(), title);
        }
        listing.write(output, out -> table.write(out, ""));
    }

    static int statusOf(StudyResult result) {
        if (result.tally().answered() == 0) {
            return ExitStatus.NO_ANSWER;
        }
        return result.holds() ? ExitStatus.ANSWERED : ExitStatus.REQUIREMENT_FAILED;
    }

    private StudyFormat format() {
        return switch (output.format()) {
            case TABLE ->
                output.file()
                        .flatMap(StudyFormat::of)
                        .filter(StudyFormat::isChart)
                        .orElse(StudyFormat.TXT);
            case CSV -> StudyFormat.CSV;
            case JSON -> StudyFormat.JSON;
            case HTML -> StudyFormat.HTML;
        };
    }
}
