package org.crosspoint.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Passage;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.design.trial.Estimates;
import org.crosspoint.model.Arbitration;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.MessageClass;
import org.crosspoint.topology.load.StreamLoad;

/** Guesses from a result which changes are worth solving. */
final class Candidates {
    /** Loads within this share of the greatest count as equal to it. */
    private static final double EQUAL = 0.95;

    /** Once a link is twice as wide, those above half its load are the limit. */
    private static final double NEXT_IN_LINE = 0.5;

    private static final double NEAR = 0.75;
    private static final int MOST_SINGLE_LINKS = 2;
    private static final int MOST_FAVOURED = 4;

    /** The likeliest to help come first, because only the first few that fit are simulated. */
    private static final List<String> FIRST_ROUTINGS =
            List.of("o1turn", "yx", "xy", "ugal", "adaptive-up", "odd-even", "duato");

    private final Network network;
    private final Scenario scenario;
    private final Result result;
    private final Goal goal;
    private final boolean few;
    private final LinkChanges links;

    /** Changes of which the first that gives a valid model is tried. */
    record Candidate(List<Change> ways) {
        Change.Kind kind() {
            return ways.get(0).kind();
        }
    }

    /** @param few whether each solve is so dear that only the likeliest changes are tried */
    Candidates(Network network, Scenario scenario, Result result, Goal goal, boolean few) {
        this.network = network;
        this.scenario = scenario;
        this.result = result;
        this.goal = goal;
        this.few = few;
        links = new LinkChanges(network, scenario);
    }

    List<Candidate> all() {
        var seen = new HashSet<Set<Setting>>();
        Stream<Change> plain = Stream.of(
                        ofLinks(), new NodeChanges(network, scenario, result, goal).all(few), remedy(), arbitrations())
                .flatMap(some -> some);
        return Stream.of(plain.map(change -> new Candidate(List.of(change))), priorities(), routings())
                .flatMap(some -> some)
                .filter(candidate -> seen.add(Set.copyOf(candidate.ways().get(0).settings())))
                .toList();
    }

    private Stream<Change> ofLinks() {
        var changes = new ArrayList<Optional<Change>>();
        for (LinkChanges.Links set : sets()) {
            changes.add(links.widen(set));
            boolean several = set.edges().size() > 1;
            if (!few || several) {
                changes.addAll(List.of(links.scaleBuffers(set, 2, "Double"), links.addChannel(set)));
            }
            if (several) {
                changes.add(links.enlarge(set, true));
            }
        }
        if (!few) {
            LinkChanges.Links all = links.all();
            changes.addAll(List.of(
                    links.scaleBuffers(all, 4, "Quadruple"),
                    links.scaleChannels(all, 2, "Double"),
                    links.enlarge(all, false)));
        }
        return changes.stream().flatMap(Optional::stream);
    }

    private List<LinkChanges.Links> sets() {
        ToDoubleFunction<Edge> load = edge -> Estimates.at(edge.ref(), Metrics.UTILIZATION, result);
        ToDoubleFunction<Edge> delay = delays();
        var sets = new ArrayList<LinkChanges.Links>();
        for (ToDoubleFunction<Edge> measure : List.of(load, delay)) {
            scenario.graph().links().stream()
                    .filter(edge -> measure.applyAsDouble(edge) > 0)
                    .sorted(Comparator.comparingDouble(measure).reversed())
                    .limit(few ? 1 : MOST_SINGLE_LINKS)
                    .forEach(edge -> sets.add(new LinkChanges.Links(List.of(edge), "")));
        }
        sets.add(above(load, few ? NEAR : EQUAL, "the %d busiest links"));
        if (!few) {
            sets.add(above(load, NEAR, "the %d busiest links"));
            sets.add(above(load, NEXT_IN_LINE, "the %d busiest links"));
            sets.add(above(delay, NEXT_IN_LINE / 2, "the %d links with the most waiting"));
        }
        Set<ElementRef> route = passages().map(Passage::link).collect(Collectors.toSet());
        sets.add(above(edge -> route.contains(edge.ref()) ? 1 : 0, 1, "the %d links on the way"));
        sets.add(above(load, Double.MIN_NORMAL, "all %d links in use"));
        if (!few || sets.get(sets.size() - 1).edges().isEmpty()) {
            sets.add(links.all());
        }
        return sets.stream()
                .filter(set -> !set.edges().isEmpty())
                .map(set -> set.edges().size() == links.all().edges().size() ? links.all() : set)
                .toList();
    }

    private LinkChanges.Links above(ToDoubleFunction<Edge> measure, double share, String phrase) {
        List<Edge> all = scenario.graph().links();
        double most = all.stream().mapToDouble(measure).max().orElse(0);
        return new LinkChanges.Links(
                all.stream()
                        .filter(edge -> most > 0
                                && measure.applyAsDouble(edge) > 0
                                && measure.applyAsDouble(edge) >= share * most)
                        .toList(),
                phrase);
    }

    /** The messages that wait at each link: those of the streams that the goal names, or else all. */
    private ToDoubleFunction<Edge> delays() {
        Map<ElementRef, Double> ofStreams =
                passages().collect(Collectors.toMap(Passage::link, passage -> waiting(passage.figures()), Double::sum));
        return edge -> ofStreams.isEmpty()
                ? result.elementWithId(edge.ref().id())
                        .map(found -> waiting(found.figures()))
                        .orElse(0.0)
                : ofStreams.getOrDefault(edge.ref(), 0.0);
    }

    private static double waiting(Figures figures) {
        return figures.get(Metrics.WAITING_TIME).orElse(0)
                * figures.get(Metrics.THROUGHPUT).orElse(0);
    }

    private Stream<Passage> passages() {
        return result.passages().stream()
                .filter(passage -> goal.names(passage.stream().name()));
    }

    private Stream<Change> remedy() {
        return result.bottleneck().stream()
                .filter(found -> !found.remedy().isEmpty())
                .flatMap(found -> {
                    String place = found.element().name()
                            + (found.peers().isEmpty()
                                    ? ""
                                    : " and its " + found.peers().size() + " equals");
                    BiFunction<Change.Kind, String, Stream<Change>> as = (kind, start) ->
                            Stream.of(new Change(kind, start + place, found.remedy(), found.elements()));
                    return switch (found.cause()) {
                        case BANDWIDTH -> as.apply(Change.Kind.WIDTH, "Widen ");
                        case BUFFER -> as.apply(Change.Kind.BUFFER, "Deepen the buffers for ");
                        case CHANNELS -> as.apply(Change.Kind.CHANNELS, "Add virtual channels for ");
                        case MEMORY -> as.apply(Change.Kind.MEMORY, "Speed up ");
                        default -> Stream.<Change>empty();
                    };
                });
    }

    private Stream<Change> arbitrations() {
        List<MessageClass> classes = scenario.load().classes();
        boolean ranked = classes.stream().map(MessageClass::priority).distinct().count() > 1;
        boolean weighed = classes.stream().map(MessageClass::weight).distinct().count() > 1;
        return Stream.of(Arbitration.values())
                .filter(other -> other != network.getArbitration()
                        && (other != Arbitration.PRIORITY || ranked)
                        && (other != Arbitration.WEIGHTED || weighed))
                .map(other -> new Change(
                        Change.Kind.ARBITRATION,
                        "Use " + other.getLiteral() + " arbitration",
                        List.of(new Setting("arbitration", other.getLiteral())),
                        List.of()));
    }

    /** For the streams that the goal names. If it names none, for those that cannot slow down. */
    private Stream<Candidate> priorities() {
        List<StreamLoad> streams = scenario.load().streams();
        boolean named =
                streams.stream().anyMatch(stream -> goal.names(stream.ref().name()));
        Stream<Candidate> ofClasses = scenario.load().classes().stream()
                .flatMap(one -> one.ref().stream())
                .filter(ref -> goal.names(ref.name()))
                .map(ref -> new Candidate(List.of(favour(ref.name(), List.of(), "class " + ref.name(), ref))));
        return Stream.concat(
                ofClasses,
                streams.stream()
                        .filter(stream -> streams.size() > 1
                                && (named ? goal.names(stream.ref().name()) : stream.rate() > 0))
                        .limit(few ? MOST_FAVOURED / 2 : MOST_FAVOURED)
                        .flatMap(this::priorities));
    }

    /** Its class goes first; and if it shares that, or has none, it gets one of its own. */
    private Stream<Candidate> priorities(StreamLoad stream) {
        int index = stream.transactions().get(0).requestClass();
        Optional<ElementRef> own = scenario.load().classes().get(index).ref();
        long sharing = scenario.load().streams().stream()
                .filter(other -> other.transactions().get(0).requestClass() == index)
                .count();
        var candidates = new ArrayList<Candidate>();
        own.ifPresent(ref ->
                candidates.add(new Candidate(List.of(favour(ref.name(), List.of(), "class " + ref.name(), ref)))));
        if (own.isEmpty() || sharing > 1) {
            String name = stream.ref().name();
            String fresh = Stream.iterate(1, number -> number + 1)
                    .map(number -> number == 1 ? "urgent" : "urgent" + number)
                    .filter(free -> network.getClasses().stream().noneMatch(known -> free.equals(known.getName())))
                    .findFirst()
                    .orElseThrow();
            candidates.add(withChannelsIfNeeded(favour(
                    fresh,
                    List.of(new Setting(name + ".class", fresh)),
                    name + " a class of its own with",
                    stream.ref())));
        }
        return candidates.stream();
    }

    private Change favour(String className, List<Setting> first, String whom, ElementRef element) {
        int highest = scenario.load().classes().stream()
                .filter(other -> !other.ref().map(ElementRef::name).equals(Optional.of(className)))
                .mapToInt(MessageClass::priority)
                .max()
                .orElse(0);
        var settings = new ArrayList<>(first);
        if (network.getArbitration() != Arbitration.PRIORITY) {
            settings.add(new Setting("arbitration", Arbitration.PRIORITY.getLiteral()));
        }
        settings.add(new Setting(className + ".priority", Integer.toString(highest + 1)));
        return new Change(
                Change.Kind.ARBITRATION,
                "Give " + whom + " the highest priority",
                List.copyOf(settings),
                List.of(element));
    }

    private Stream<Candidate> routings() {
        return Stream.concat(
                        FIRST_ROUTINGS.stream(),
                        Routing.VALUES.stream()
                                .filter(other -> other != Routing.TABLE)
                                .map(Routing::getLiteral))
                .distinct()
                .filter(other -> !other.equals(network.getRouting().getLiteral()) && hasChoiceOfRoutes())
                .map(other -> withChannelsIfNeeded(new Change(
                        Change.Kind.ROUTING,
                        "Use " + other + " routing",
                        List.of(new Setting("routing", other)),
                        List.of())));
    }

    /** A tree of switches has no more connections than this, and one path between any two nodes. */
    private boolean hasChoiceOfRoutes() {
        Graph graph = scenario.graph();
        return graph.links().stream()
                        .map(edge -> List.of(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to())))
                        .distinct()
                        .count()
                >= graph.vertexCount();
    }

    private Candidate withChannelsIfNeeded(Change change) {
        return new Candidate(Stream.concat(
                        Stream.of(change),
                        links.scaleChannels(links.all(), 2, "").stream()
                                .map(channels -> change.after(channels, "with twice the virtual channels")))
                .toList());
    }
}
