package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.cli.support.RefineOption;
import org.crosspoint.cli.support.TrafficSettings;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.report.TextTable;
import org.crosspoint.report.html.StudyFormat;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.result.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crosspoint study}. */
@Command(name = "study", description = "Runs the studies that are saved with a model.")
public final class StudyCommand implements Callable<Integer> {
    private static final List<StudyFormat> FOLDER_FORMATS =
            List.of(StudyFormat.HTML, StudyFormat.CSV, StudyFormat.JSON, StudyFormat.SVG);

    @Parameters(index = "0", paramLabel = "FILE", description = "The .xpnet file.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "NAME | name=value",
            description = "The studies to run, all if none is named, and overrides for them.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--list", description = "Lists the studies and runs none.")
    private boolean list;

    @Option(
            names = "--output-dir",
            paramLabel = "DIR",
            description = "Writes NAME.html, .csv, .json and .svg for each study into this folder.")
    private @Nullable Path folder;

    @Mixin
    private RefineOption refine = new RefineOption();

    @Mixin
    private StudyOutput output = new StudyOutput();

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        Network network = XpnetFiles.load(file);
        if (network.getStudies().isEmpty()) {
            throw new InputException(
                    file + " has no studies. Save one with --save NAME on sweep, search, check or failures.");
        }
        if (list) {
            output.list(network.getStudies());
            return ExitStatus.ANSWERED;
        }
        List<Plan> plans = plans(network);
        Path into = folder;
        if (into == null && plans.size() == 1) {
            return cluster.run(plans.get(0), running, output);
        }
        if (output.isElaborate() || output.file().isPresent() || cluster.isGiven()) {
            throw new InputException(
                    into != null
                            ? "--output-dir writes every format, so it goes without -o, --format, --report and shards."
                            : "These options serve one study, and there are " + plans.size()
                                    + ". Name one, or use --output-dir.");
        }
        var taken = new HashSet<String>();
        int status = ExitStatus.ANSWERED;
        for (Plan plan : plans) {
            status = Math.max(
                    status, into == null ? show(plan) : write(plan, into, Studies.fileName(plan.name(), taken)));
        }
        return status;
    }

    private List<Plan> plans(Network network) {
        List<String> saved = Studies.names(network);
        Map<Boolean, List<String>> byIsName =
                words.stream().collect(Collectors.partitioningBy(word -> saved.contains(word) || !word.contains("=")));
        List<String> names = byIsName.get(true);
        List<Study> studies = names.isEmpty()
                ? network.getStudies()
                : names.stream()
                        .distinct()
                        .map(name -> Studies.named(network, name))
                        .toList();
        List<String> settings = byIsName.get(false);
        return studies.stream()
                .map(study -> Studies.plan(
                        TrafficSettings.applyToStudy(network, study, settings, output.terminal()),
                        study,
                        Stream.concat(TrafficSettings.without(settings).stream(), refine.words().stream())
                                .toList()))
                .toList();
    }

    private int show(Plan plan) {
        output.terminal().out().print("== " + TextTable.oneLine(plan.name()) + "\n");
        int status = running.runInto(plan, output);
        output.terminal().out().print('\n');
        return status;
    }

    private int write(Plan plan, Path into, String stem) {
        Path csv = Folders.make(into).resolve(stem + StudyFormat.CSV.extension());
        try (StudyResult result = running.run(plan, Optional.of(csv))) {
            FOLDER_FORMATS.forEach(
                    format -> format.write(result, output.style(), into.resolve(stem + format.extension())));
            result.release();
            output.terminal().out().print(TextTable.oneLine(plan.name() + ": " + result.headline()) + "\n");
            result.warnings().forEach(output.terminal()::warn);
            output.terminal().out().flush();
            return StudyOutput.statusOf(result);
        }
    }
}
