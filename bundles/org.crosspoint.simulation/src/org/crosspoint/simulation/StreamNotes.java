package org.crosspoint.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/** The sentences of a result on its streams and classes: which are saturated, starved or little known. */
final class StreamNotes {
    private static final int MOST_NAMED = 12;

    private final Load load;
    private final Ending.OfStreams ending;

    StreamNotes(Load load, Ending.OfStreams ending) {
        this.load = load;
        this.ending = ending;
    }

    void into(ResultBuilder result, Options options, double now) {
        List<StreamWatch> starved =
                ending.saturated().stream().filter(StreamWatch::isStarved).toList();
        List<StreamWatch> slowed =
                ending.saturated().stream().filter(watch -> !watch.isStarved()).toList();
        say(
                result,
                slowed,
                this::withShare,
                "Saturated, and so without times: ",
                ending.steady().isEmpty() ? "" : " The other streams have a steady state.");
        say(
                result,
                starved,
                StreamNotes::name,
                "Starved, in that some or all of the sources get next to no service: ",
                starvedClasses(starved));
        boolean replay = Replay.suits(load);
        String remedy = replay ? " The run lasts only as long as the trace." : " " + options.howToRunLonger(now);
        say(
                result,
                ending.steady().stream()
                        .filter(watch -> !watch.isTrace() && watch.hasFewTransactions())
                        .toList(),
                StreamNotes::name,
                "Too few transactions ended for the figures to be trusted: ",
                remedy);
        if (options.cycles().isEmpty() && !replay) {
            List<StreamWatch> rough = ending.steady().stream()
                    .filter(watch -> !watch.hasFewTransactions() && watch.precision() > options.wantedPrecision())
                    .sorted(Comparator.comparingDouble(StreamWatch::precision).reversed())
                    .toList();
            say(
                    result,
                    rough,
                    watch -> name(watch) + " (" + Account.percent(watch.precision()) + ")",
                    "The run reached its limit short of a precision of " + Account.percent(options.wantedPrecision())
                            + " for ",
                    remedy);
        }
    }

    private static void say(
            ResultBuilder result,
            List<StreamWatch> watches,
            Function<StreamWatch, String> words,
            String before,
            String after) {
        if (!watches.isEmpty()) {
            result.warn(before
                    + (watches.size() == 1 ? "stream " : "streams ")
                    + watches.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining(", "))
                    + (watches.size() > MOST_NAMED ? " and " + (watches.size() - MOST_NAMED) + " more." : ".")
                    + after);
        }
    }

    private static String name(StreamWatch watch) {
        return watch.stream().ref().name();
    }

    private String withShare(StreamWatch watch) {
        double share = watch.throughput().estimate().value() / watch.offered();
        return name(watch) + (share < 0.99 ? " (gets " + Account.percent(share) + " of its rate)" : "");
    }

    /** Names the classes that hold only starved streams. */
    private String starvedClasses(List<StreamWatch> starved) {
        var classes = new TreeSet<Integer>();
        starved.forEach(watch -> classes.addAll(classesOf(watch)));
        Stream.concat(ending.steady().stream(), ending.saturated().stream().filter(watch -> !watch.isStarved()))
                .forEach(watch -> classes.removeAll(classesOf(watch)));
        return classes.stream()
                .flatMap(index -> load.classes().get(index).ref().stream())
                .map(ref -> " The whole of " + ref + " is starved.")
                .collect(Collectors.joining());
    }

    private static List<Integer> classesOf(StreamWatch watch) {
        return watch.stream().transactions().stream()
                .map(TransactionType::requestClass)
                .toList();
    }
}
