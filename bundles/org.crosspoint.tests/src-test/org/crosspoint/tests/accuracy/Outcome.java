package org.crosspoint.tests.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Networks;

/**
 * The answers for one system beside its reference. An error is (answer − reference) / reference.
 *
 * @param model empty if no model answered
 * @param refined empty if it was not asked for
 */
record Outcome(RandomSystem system, Reference reference, Optional<Answer> model, Optional<Answer> refined) {
    static final double POOR = 0.1;
    static final double GOOD = 0.05;

    private static final Request REFINED = Request.DEFAULT.with(List.of(Request.REFINE));

    static Outcome of(Reference reference, boolean refine) {
        RandomSystem system = reference.system();
        Network network = system.at(reference.loadFactor());
        try {
            return new Outcome(
                    system,
                    reference,
                    Answer.ofModel(network, Request.DEFAULT).map(Answer::of),
                    refine
                            ? Optional.of(Answer.of(Simulations.ANALYSIS.run(network, REFINED, Progress.NONE)))
                            : Optional.empty());
        } catch (RuntimeException e) {
            throw new IllegalStateException("System " + system.seed() + " failed: " + system.account(), e);
        }
    }

    /** The sizes of the model's errors in those of these figures that it gives. */
    DoubleStream errors(List<String> figures) {
        return model.stream().flatMapToDouble(answer -> errors(answer, figures));
    }

    DoubleStream timeError() {
        return errors(List.of(Reference.TIME));
    }

    /** Of a closed workload, or of each closed stream. */
    DoubleStream throughputErrors() {
        return errors(
                system.family() == Family.CLOSED
                        ? List.of(Reference.THROUGHPUT)
                        : ofStreams(stream -> stream.getOutstanding() != null, Reference.THROUGHPUT));
    }

    DoubleStream streamErrors(Predicate<TrafficStream> which) {
        return errors(ofStreams(which, Reference.TIME));
    }

    DoubleStream classError(String name) {
        return errors(List.of(Reference.name("class", name, Reference.TIME)));
    }

    boolean isWarned() {
        return model.filter(Answer::warned).isPresent();
    }

    /** Every reference has a steady state. */
    boolean isCalledSaturated() {
        return model.filter(answer -> answer.status() == Status.SATURATED).isPresent();
    }

    /** In the mean time or the throughput of the whole. */
    boolean isPoor() {
        return model.filter(answer -> wholeError(answer).orElse(0) > POOR).isPresent();
    }

    /** By more than the reference itself may be off. */
    boolean exceedsStatedError() {
        return model.filter(answer -> answer.statedError().isPresent()
                        && wholeError(answer).orElse(0) > answer.statedError().getAsDouble() + reference.vagueness())
                .isPresent();
    }

    boolean isGoodWhenRefined() {
        return refined.filter(answer -> wholeError(answer).orElse(1) <= GOOD).isPresent();
    }

    /** Says what kind of system it is, and how it went. */
    String line() {
        String load = reference.knee() > 0
                ? String.format(Locale.ROOT, " at %.0f%% of the knee", 100 * system.shareOfKnee())
                : "";
        return "Seed " + system.seed() + ", " + system.family().title.toLowerCase(Locale.ROOT) + ", " + system.shape()
                + load + ": " + model.map(this::verdict).orElse("no model answers")
                + refined.map(answer -> "; refined, " + verdict(answer)).orElse("");
    }

    private String verdict(Answer answer) {
        String figures = answer.status() == Status.SOLVED
                ? String.format(
                        Locale.ROOT,
                        "%+.1f%% in time and %+.1f%% in throughput",
                        100 * error(answer, Reference.TIME),
                        100 * error(answer, Reference.THROUGHPUT))
                : answer.status().word();
        return "`" + answer.solver() + "` is " + figures + (answer.warned() ? ", and warns" : "");
    }

    /** The throughput of open sources is their rate, so it counts only where some are closed. */
    private OptionalDouble wholeError(Answer answer) {
        boolean closed = system.family() == Family.CLOSED
                || !ofStreams(stream -> stream.getOutstanding() != null, Reference.THROUGHPUT)
                        .isEmpty();
        return answer.status() == Status.SOLVED
                ? errors(answer, closed ? List.of(Reference.TIME, Reference.THROUGHPUT) : List.of(Reference.TIME))
                        .max()
                : OptionalDouble.empty();
    }

    private DoubleStream errors(Answer answer, List<String> figures) {
        return figures.stream()
                .filter(figure -> reference.figures().containsKey(figure) && answer.status() == Status.SOLVED)
                .mapToDouble(figure -> Math.abs(error(answer, figure)));
    }

    /** A figure that is missing from a solved answer is wholly wrong. */
    private double error(Answer answer, String figure) {
        return answer.figures().getOrDefault(figure, 0.0) / reference.figures().get(figure) - 1;
    }

    private List<String> ofStreams(Predicate<TrafficStream> which, String figure) {
        return Networks.workload(system.network(), null).getStreams().stream()
                .filter(which)
                .map(stream -> Reference.name("stream", stream.getName(), figure))
                .toList();
    }
}
