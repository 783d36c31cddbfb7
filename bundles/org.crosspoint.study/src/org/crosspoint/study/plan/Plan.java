package org.crosspoint.study.plan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Needs;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.refine.Refinement;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Goal;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.load.Requirement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study that has been read and checked, with its own copy of the network. Any thread may use it. */
public final class Plan {
    /** The most points of one sweep, counting each solver's. */
    public static final int MOST_POINTS = 1_000_000;

    private final Network network;
    private final Analysis analysis;
    private final String name;
    private final String description;
    private final StudyKind kind;
    private final Goal goal;
    private final List<String> varied;
    private final List<Setting> fixed;
    private final List<Setting> simulation;
    private final List<Case> cases;
    private final Optional<FailureList> failures;
    private final List<Axis> axes;
    private final List<Contender> contenders;
    private final List<Condition> conditions;
    private final List<List<Quantity>> panels;
    private final int size;
    private final boolean judgesStreams;
    private final PointUnits units;

    private Plan(Network network, Study study, Solvers solvers) {
        this.network = network;
        analysis = new Analysis(solvers);
        name = study.getName();
        description = Objects.requireNonNullElse(study.getDescription(), "").strip();
        kind = study.getKind();
        goal = study.getGoal();
        varied = List.copyOf(study.getVary());
        fixed = Setting.parseAll(study.getSettings());
        simulation = simulationOf(study);
        cases = study.getCases().stream().map(Case::parse).toList();
        failures = kind == StudyKind.FAILURES
                ? Optional.of(new FailureList(
                        analysis.configure(network, unvaried(study, fixed)), FailureScope.parse(varied)))
                : Optional.empty();
        axes = Axes.of(network, study, cases, failures);
        contenders = Contender.of(study, solvers);
        conditions = study.getRequirements().stream()
                .map(text -> Condition.parse(text, solvers))
                .distinct()
                .toList();
        panels = Panels.of(study.getMetrics(), solvers);
        judgesStreams = (kind == StudyKind.CHECK || kind == StudyKind.SEARCH && conditions.isEmpty())
                && streamsRequireAnything(study);
        double count =
                axes.stream().mapToDouble(axis -> axis.values().size()).reduce(contenders.size(), (a, b) -> a * b);
        Limits.require(count, MOST_POINTS, "points");
        size = (int) count;
        units = new PointUnits(this, Units.of(network));
    }

    /**
     * Reads a study, which need not be one of the network's own. Neither is changed or kept.
     *
     * @throws InputException if the study cannot be run
     */
    public static Plan of(Network network, Study study, Solvers solvers) {
        Network copy = Networks.copy(network);
        copy.getStudies().clear();
        Study own = new Ids(copy).assign(EcoreUtil.copy(study));
        if (!Names.isNamed(own)) {
            own.setName(own.getKind().getLiteral());
        }
        copy.getStudies().add(own);
        var plan = new Plan(copy, own, solvers);
        new PlanCheck(plan, copy).check(own, plan.fixed, plan.cases);
        return plan;
    }

    /** A copy of the network, whose only study is this one. EMF models cannot be read by two threads at once. */
    public synchronized Network network() {
        return Networks.copy(network);
    }

    /** The content of a file that holds {@link #network}. */
    public String modelText() {
        var bytes = new ByteArrayOutputStream();
        try {
            XpnetFiles.write(network(), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** The trace files that its points may replay, which the model names but does not hold. */
    public List<String> traces() {
        Stream<String> saved = network().getWorkloads().stream()
                .flatMap(workload -> workload.getStreams().stream())
                .map(TrafficStream::getTrace)
                .filter(Objects::nonNull);
        Stream<String> set = Stream.of(
                        fixed.stream(),
                        cases.stream().flatMap(one -> one.settings().stream()),
                        axes.stream()
                                .flatMap(axis -> axis.values().stream().map(value -> new Setting(axis.name(), value))))
                .flatMap(settings -> settings)
                .filter(setting -> ("." + setting.name()).endsWith(".trace"))
                .map(Setting::value);
        return Stream.concat(saved, set).distinct().toList();
    }

    public Analysis analysis() {
        return analysis;
    }

    public String name() {
        return name;
    }

    /** The first line of the description, or the empty string. */
    public String title() {
        return description.lines().findFirst().orElse("").strip();
    }

    /** The rest of the description. */
    public String caption() {
        return description.lines().skip(1).collect(Collectors.joining("\n")).strip();
    }

    public StudyKind kind() {
        return kind;
    }

    /** Whether it solves many points that are all known beforehand, as a failure study does too. */
    public boolean isSweep() {
        return kind == StudyKind.SWEEP || kind == StudyKind.FAILURES;
    }

    public Goal goal() {
        return goal;
    }

    /** The varied parameters, as they were written. */
    public List<String> varied() {
        return varied;
    }

    /** Whether a search is given only the ends of its range, and may try any value between them. */
    public boolean searchesBetweenEnds() {
        return ValueList.ends(Setting.parse(varied.get(0)).value(), false).isPresent();
    }

    /** The settings that every point has. */
    public List<Setting> fixed() {
        return fixed;
    }

    /** What fails in turn; empty unless this is a failure study. */
    public Optional<FailureList> failures() {
        return failures;
    }

    /** The workloads if any are named, the cases if there are any, then the varied parameters or what fails. */
    public List<Axis> axes() {
        return axes;
    }

    public PointUnits units() {
        return units;
    }

    public List<Contender> contenders() {
        return contenders;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** Whether the requirements that streams have in the model count: in a check, and in a search that has no others. */
    public boolean judgesStreams() {
        return judgesStreams;
    }

    /** Whether each point holds or does not. */
    public boolean hasRequirements() {
        return judgesStreams || !conditions.isEmpty();
    }

    /** The quantities that the study asks to chart, grouped by chart. */
    public List<List<Quantity>> panels() {
        return panels;
    }

    /** The quantities that the study names, to chart or in its conditions. */
    public List<Quantity> quantities() {
        return Stream.concat(
                        panels.stream().flatMap(List::stream),
                        conditions.stream().map(Condition::quantity))
                .distinct()
                .toList();
    }

    /** The number of points of a sweep, check or failure study. */
    public int size() {
        return size;
    }

    /** The point of that index. The solver changes fastest, and the first axis slowest. */
    public Position position(int index) {
        var values = new String[axes.size()];
        int rest = index / contenders.size();
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            List<String> choices = axes.get(axis).values();
            values[axis] = choices.get(rest % choices.size());
            rest /= choices.size();
        }
        return new Position(List.of(values), index % contenders.size());
    }

    /** Such as {@code outstanding=4, thinkTime=25}; the empty string if the study has no axes. */
    public String describe(Position position) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).describe(position.values().get(axis)))
                .collect(Collectors.joining(", "));
    }

    /** The workload and settings of a point, with no solver chosen. Later settings win: fixed, case, varied. */
    public Request situation(Position position) {
        String workload = null;
        var settings = new ArrayList<>(fixed);
        for (int index = 0; index < axes.size(); index++) {
            Axis axis = axes.get(index);
            String value = position.values().get(index);
            switch (axis.role()) {
                case WORKLOAD -> workload = value;
                case CASE ->
                    settings.addAll(cases.get(axis.values().indexOf(value)).settings());
                case PARAMETER -> settings.add(new Setting(axis.name(), value));
                case FAILURE -> settings.addAll(failures.orElseThrow().settings(value));
            }
        }
        return new Request(workload, settings, null);
    }

    /** What one solver is asked at a point. Options that are meant for another solver of the study are left out. */
    public Request request(Position position, Solver solver) {
        Request situation = situation(position);
        boolean refines = refines(situation);
        List<Setting> settings = Stream.concat(
                        simulation.stream().filter(setting -> takes(solver, setting)),
                        situation.settings().stream()
                                .filter(setting -> takes(solver, setting) || !isTaken(setting, refines)))
                .filter(setting -> takes(solver, setting) || !setting.name().equals(Request.REFINE.name()))
                .toList();
        var request = new Request(situation.workload(), settings, solver.id(), Needs.NONE);
        return solver.isSimulator() ? request.wanting(quantities()) : request;
    }

    /** What a point's result must give, and whether it is refined. Solvers that run side by side each stand for themselves. */
    public Request demand(Position position, Solver solver) {
        Needs needs = (judgesStreams ? Needs.USUAL : Needs.NONE)
                .withFigures(quantities())
                .withConditions(conditions);
        Request situation = situation(position);
        if (contenders.size() > 1) {
            return new Request(situation.workload(), List.of(), solver.id(), needs);
        }
        return situation
                .withSolver(contenders.get(0).solver().isPresent() ? solver.id() : null)
                .needing(needs);
    }

    public boolean refines(Request situation) {
        return Refinement.isAskedIn(situation.settings(), analysis.solvers()) && contenders.size() == 1;
    }

    /** A study's first workload with its fixed settings. */
    static Request unvaried(Study study, List<Setting> fixed) {
        return new Request(study.getWorkloads().stream().findFirst().orElse(null), fixed, null);
    }

    private boolean streamsRequireAnything(Study study) {
        boolean inSettings = Stream.concat(fixed.stream(), cases.stream().flatMap(one -> one.settings().stream()))
                .anyMatch(setting -> Stream.of(Requirement.Kind.values())
                        .anyMatch(required -> setting.name().endsWith("." + required.word())));
        Stream<Workload> studied = study.getWorkloads().isEmpty()
                ? network.getWorkloads().stream().limit(1)
                : network.getWorkloads().stream()
                        .filter(workload -> study.getWorkloads().contains(Names.of(workload)));
        return inSettings
                || studied.anyMatch(workload -> !Requirement.of(workload).isEmpty());
    }

    private boolean isTaken(Setting option, boolean refines) {
        Solvers solvers = analysis.solvers();
        if (refines) {
            return solvers.all().stream().anyMatch(solver -> solver.isSimulator() && takes(solver, option));
        }
        return contenders.size() > 1
                && contenders.stream()
                        .flatMap(contender -> contender.solver().map(Stream::of).orElseGet(solvers.all()::stream))
                        .anyMatch(solver -> takes(solver, option));
    }

    private static boolean takes(Solver solver, Setting setting) {
        return solver.options().stream().anyMatch(option -> option.name().equals(setting.name()));
    }

    private static List<Setting> simulationOf(Study study) {
        var options = new ArrayList<Setting>();
        options.add(new Setting("seed", Long.toString(study.getSeed())));
        if (study.getPrecision() != null) {
            options.add(new Setting("precision", Numbers.exact(study.getPrecision())));
        }
        if (study.getCycles() != null) {
            options.add(new Setting("cycles", study.getCycles().toString()));
        }
        return List.copyOf(options);
    }
}
