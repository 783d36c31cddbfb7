package org.crosspoint.cli.study;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crosspoint.model.Network;
import org.crosspoint.report.TextTable;
import org.crosspoint.study.cluster.JobFolder;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.StudyResult;

/** The Markdown of a gallery. */
final class GalleryPage {
    private final StringBuilder text = new StringBuilder();

    GalleryPage(List<Path> files, Path page) {
        text.append(
                "# Gallery\n\nEach chart is drawn by a study that is saved with its model. This command runs them all and writes this page:\n\n");
        code("crosspoint gallery " + files.stream().map(GalleryPage::word).collect(Collectors.joining(" ")) + " -o "
                + word(page));
    }

    void addModel(Network network, String fileName) {
        paragraph("## ", Objects.requireNonNullElse(network.getName(), fileName));
        paragraph("", Objects.requireNonNullElse(network.getDescription(), ""));
    }

    void addStudy(StudyResult result, Path file, String image) {
        Plan plan = result.plan();
        String title = plan.title().isEmpty() ? plan.name() : plan.title();
        paragraph("### ", title);
        text.append("![").append(escaped(title)).append("](").append(image).append(")\n\n");
        paragraph("", plan.caption());
        code("crosspoint study " + word(file) + " " + JobFolder.quoted(plan.name()));
        paragraph(
                "",
                result.headline()
                        + (result.warnings().isEmpty() ? "" : " The command also prints the solvers' warnings."));
    }

    @Override
    public String toString() {
        return text.toString().stripTrailing() + "\n";
    }

    private void paragraph(String mark, String content) {
        if (!content.isBlank()) {
            text.append(mark).append(escaped(content)).append("\n\n");
        }
    }

    private void code(String command) {
        text.append("    ").append(TextTable.oneLine(command)).append("\n\n");
    }

    private static String word(Path file) {
        return JobFolder.quoted(file.toString().replace(File.separatorChar, '/'));
    }

    private static String escaped(String content) {
        return TextTable.oneLine(content).strip().replaceAll("[\\\\`*_\\[\\]<>#|$&~]", "\\\\$0");
    }
}
