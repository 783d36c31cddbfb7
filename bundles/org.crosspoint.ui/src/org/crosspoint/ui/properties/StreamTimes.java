package org.crosspoint.ui.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Passage;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Link;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.Section;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;

/** Where the time of a stream goes. The rows are the same with or without a result, so that its coming disturbs no typing. */
final class StreamTimes {
    private static final List<String> PLACES = List.of("Longest wait", "Second longest", "Third longest");

    private final NetworkSession session;
    private final Optional<Result> result;
    private final String id;
    private final Figures figures;

    StreamTimes(NetworkSession session, TrafficStream stream) {
        this.session = session;
        result = session.state() instanceof AnalysisState.Done done ? Optional.of(done.figures()) : Optional.empty();
        id = ElementRef.of(stream).id();
        figures = result.flatMap(found -> found.elementWithId(id))
                .map(ElementResult::figures)
                .orElse(Figures.NONE);
    }

    Section section() {
        var rows = new ArrayList<Field>();
        String total = hasTimes() ? time(figures.value(Metrics.RESPONSE_TIME)) : absence();
        rows.add(Field.readOnly("Mean latency", Metrics.RESPONSE_TIME.definition(), total));
        Stream.of(Metrics.OUTWARD_TIME, Metrics.TIME_AT_MEMORY, Metrics.RETURN_TIME)
                .forEach(part -> rows.add(Field.readOnly(
                        part.label(),
                        part.definition(),
                        figures.get(part).stream()
                                .mapToObj(this::withShare)
                                .findFirst()
                                .orElse(""))));
        List<Passage> passages = result.stream()
                .flatMap(found -> found.passages().stream())
                .filter(passage -> passage.stream().id().equals(id))
                .toList();
        double entering =
                passages.stream().filter(this::isEntry).mapToDouble(this::wait).sum();
        rows.add(Field.readOnly(
                "Waiting to enter",
                "The part of the way there that a request spends queued at its source.",
                !passages.isEmpty() ? withShare(entering) : hasTimes() ? "not measured" : ""));
        List<Passage> longest = passages.stream()
                .filter(passage -> !isEntry(passage) && wait(passage) > 0)
                .sorted(Comparator.comparingDouble(passage -> -wait(passage)))
                .toList();
        for (int place = 0; place < PLACES.size(); place++) {
            rows.add(Field.readOnly(
                    PLACES.get(place),
                    "What the wait for this link adds to the stream's mean latency. It is part of the way there or back.",
                    place < longest.size() ? describe(longest.get(place)) : ""));
        }
        return new Section("Where its time goes", rows);
    }

    private boolean hasTimes() {
        return figures.get(Metrics.RESPONSE_TIME).isPresent();
    }

    private String absence() {
        if (result.filter(found -> found.status() == Status.SATURATED).isPresent()) {
            return "none: it is saturated";
        }
        return session.state() instanceof AnalysisState.Running ? "simulating…" : "no figures";
    }

    private boolean isEntry(Passage passage) {
        return !passage.replies()
                && session.elementWithId(passage.link().id())
                        .filter(element ->
                                element instanceof Link link && link.getSource().getNode() instanceof Processor)
                        .isPresent();
    }

    /** Over all of the stream's transactions, of which only some may take this link. */
    private double wait(Passage passage) {
        return passage.figures().get(Metrics.WAITING_TIME).orElse(0)
                * passage.figures().value(Metrics.THROUGHPUT)
                / figures.value(Metrics.THROUGHPUT);
    }

    private String describe(Passage passage) {
        return time(wait(passage)) + " for " + passage.link().name() + (passage.replies() ? ", back" : ", there");
    }

    private String withShare(double cycles) {
        double whole = figures.value(Metrics.RESPONSE_TIME);
        return time(cycles) + (whole > 0 ? " (" + Math.round(100 * cycles / whole) + "%)" : "");
    }

    private String time(double cycles) {
        // A part has the unit and the decimals of the whole.
        double whole = figures.value(Metrics.RESPONSE_TIME);
        ShownUnit unit = Display.of(result.orElseThrow()).unit(Metrics.RESPONSE_TIME, whole);
        double step = whole > 0 ? Math.pow(10, Math.floor(Math.log10(unit.of(whole))) - 3) : 1;
        return Numbers.brief(step * Math.rint(unit.of(cycles) / step)) + " " + unit.symbol();
    }
}
