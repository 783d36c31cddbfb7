package org.crosspoint.simulation.network;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Arbitration;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.topology.load.MessageClass;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ranks the messages that compete for one resource, by priority, weight or age. Weights are kept by start-time fair
 * queueing (Goyal, Vin and Cheng): each class has a clock that its work moves on, and the one furthest behind goes next.
 */
public final class Arbiter {
    private final Arbitration rule;
    private final List<MessageClass> classes;
    private final ToDoubleFunction<Message> birth;
    private final double mostLag;
    private final double[] clockOfClass;
    private double virtualTime;

    private Arbiter(Arbitration rule, List<MessageClass> classes, double absence, ToDoubleFunction<Message> birth) {
        this.birth = birth;
        this.rule = rule;
        this.classes = classes;
        mostLag = absence
                / classes.stream().mapToDouble(MessageClass::weight).min().orElseThrow();
        clockOfClass = new double[rule == Arbitration.WEIGHTED ? classes.size() : 0];
    }

    /**
     * None if the rule tells no two messages apart, so that they take turns.
     *
     * @param absence the work that others may do while a class has nothing ready, without that class losing its share
     */
    public static @Nullable Arbiter of(Arbitration rule, List<MessageClass> classes, double absence) {
        return of(rule, classes, absence, message -> message.since);
    }

    /** The same where age counts from another time than the start of a message's journey. */
    public static @Nullable Arbiter of(
            Arbitration rule, List<MessageClass> classes, double absence, ToDoubleFunction<Message> birth) {
        boolean ranks = switch (rule) {
            case ROUND_ROBIN -> false;
            case PRIORITY ->
                classes.stream()
                        .anyMatch(one -> one.priority() != classes.get(0).priority());
            case WEIGHTED -> classes.size() > 1;
            case OLDEST -> true;
        };
        return ranks ? new Arbiter(rule, classes, absence, birth) : null;
    }

    /** The lowest goes first. */
    public double rank(Message message) {
        if (rule == Arbitration.WEIGHTED) {
            return Math.max(clockOfClass[message.trafficClass], virtualTime - mostLag);
        }
        return rule == Arbitration.OLDEST
                ? birth.applyAsDouble(message)
                : -classes.get(message.trafficClass).priority();
    }

    /** Notes that a message was given the resource for some work. */
    public void charge(Message message, double work) {
        if (rule == Arbitration.WEIGHTED) {
            double start = rank(message);
            virtualTime = Math.max(virtualTime, start);
            clockOfClass[message.trafficClass] =
                    start + work / classes.get(message.trafficClass).weight();
        }
    }

    /** Whether all the messages of a class have one rank. */
    boolean ranksByClass() {
        return rule != Arbitration.OLDEST;
    }
}
