package org.crosspoint.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.cli.support.RefineOption;
import org.crosspoint.cli.support.Terminal;
import org.crosspoint.cli.support.TrafficSettings;
import org.crosspoint.model.Goal;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.Plan;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every kind of study says about itself. */
final class StudyOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .xpnet file.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description = "Overrides the file at every point. See 'crosspoint help parameters'.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--require",
            paramLabel = "CONDITION",
            description = "A condition, such as 'efficiency>=0.8' or 'M3.utilization<0.9'. May be repeated.")
    private List<String> requirements = new ArrayList<>();

    @Option(
            names = "--workload",
            paramLabel = "NAME",
            description = "A workload. May be repeated. Default: the first of the file.")
    private List<String> workloads = new ArrayList<>();

    @Option(names = "--all-workloads", description = "Runs every workload of the file.")
    private boolean allWorkloads;

    @Option(
            names = "--case",
            paramLabel = "CASE",
            description = "Settings that are made together, as 'mesh: generator=mesh bufferDepth=2'. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "A solver. May be repeated. Default: the best one that applies at each point.")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--simulate", description = "Runs the simulator too.")
    private boolean simulate;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every simulation. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "The relative 95%% half-width at which a simulation stops.")
    private String precision = "";

    @Option(names = "--cycles", paramLabel = "N", description = "The length of a simulation, in place of a precision.")
    private String cycles = "";

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description =
                    "A metric to show and chart, such as efficiency or M0.latency. May be repeated; those joined by commas share a chart.")
    private List<String> metrics = new ArrayList<>();

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The title of charts and reports. Further lines are a caption.")
    private @Nullable String title;

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Saves the study in the file under this name, for 'crosspoint study', and runs it.")
    private @Nullable String name;

    @Mixin
    private RefineOption refine = new RefineOption();

    @Mixin
    private Terminal terminal = new Terminal();

    /** The study that the options describe, checked, and saved if that was asked. */
    Plan plan(StudyKind kind, List<String> vary, Goal goal) {
        Network network = XpnetFiles.load(file);
        Study study = describe(network);
        if (name != null && !study.getSettings().equals(Amount.rejoin(settings))) {
            throw new InputException(
                    "A saved study cannot name a traffic file. Import it first: crosspoint import FILE --into MODEL.");
        }
        study.getSettings().addAll(refine.words());
        study.setKind(kind);
        study.getVary().addAll(vary);
        study.setGoal(goal);
        Plan plan =
                Plan.of(TrafficSettings.applyToStudy(network, study, settings, terminal), study, Solvers.installed());
        String saved = name;
        if (saved != null) {
            boolean replaces = Studies.names(network).contains(saved);
            Studies.put(network, saved, study);
            XpnetFiles.save(network, file);
            terminal.note((replaces ? "Replaced" : "Saved") + " the study '" + saved + "' in " + file + ".");
        }
        return plan;
    }

    private Study describe(Network network) {
        Study study = XpnetFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setDescription(title);
        study.getSettings().addAll(TrafficSettings.without(settings));
        study.getRequirements().addAll(requirements);
        workloads.forEach(workload -> Networks.workload(network, workload));
        study.getWorkloads()
                .addAll(
                        allWorkloads
                                ? network.getWorkloads().stream().map(Names::of).toList()
                                : workloads);
        study.getCases().addAll(cases);
        study.getSolvers().addAll(solvers);
        study.getMetrics().addAll(metrics);
        study.setSimulate(simulate);
        study.setSeed(seed);
        Studies.setLength(study, precision, cycles);
        return study;
    }
}
