package org.crosspoint.exchange.traffic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/**
 * The mean rates of the flows from one Noxim node, as its {@code ProcessingElement::canShot} gives them. In each cycle the
 * node draws one number and holds it against the running sum of the chances of the flows that are on, so it makes at most
 * one packet, and chances beyond 1 are lost to the later flows. The chances are the {@code por} if it sent in the cycle
 * before, and else the {@code pir}. That is a chain of two states, followed here through each stretch of time in which the
 * same flows are on.
 */
final class NoximNode {
    /** Periods with no short common multiple are followed for about this many switchings. */
    private static final int MOST_SWITCHINGS = 20_000;

    /** One line of the table. It is on from {@code start} until before {@code end} in each period. */
    record Flow(double pir, double por, int start, int end, int period) {
        static Flow alwaysOn(double pir, double por) {
            return new Flow(pir, por, 0, 1, 1);
        }

        boolean isOn(long cycle) {
            return cycle % period >= start && cycle % period < end;
        }

        NoximBursts.Window window() {
            return new NoximBursts.Window(start, end, period);
        }

        double shareOn() {
            return (double) (end - start) / period;
        }
    }

    private final List<Flow> flows;

    NoximNode(List<Flow> flows) {
        this.flows = flows;
    }

    /** Packets per cycle, for each flow in the order given. */
    double[] meanRates() {
        if (flows.stream().allMatch(flow -> flow.pir == flow.por)
                && flows.stream().mapToDouble(Flow::pir).sum() <= 1) {
            return flows.stream().mapToDouble(flow -> flow.pir * flow.shareOn()).toArray();
        }
        long[] times = switchingTimes();
        // One round takes the chance s of having just sent to gain * s + offset, and in the long run ends as it began.
        double gain = 1;
        double offset = 0;
        for (int i = 1; i < times.length; i++) {
            var stretch = new Stretch(times[i - 1], times[i]);
            gain *= stretch.memory();
            offset = stretch.sentAtEnd(offset);
        }
        double sent = gain < 1 ? offset / (1 - gain) : 0;
        double[] rates = new double[flows.size()];
        for (int i = 1; i < times.length; i++) {
            var stretch = new Stretch(times[i - 1], times[i]);
            stretch.addRates(sent, times[times.length - 1], rates);
            sent = stretch.sentAtEnd(sent);
        }
        return rates;
    }

    /** 0, each cycle in which a flow goes on or off, and the cycle from which it all repeats. */
    private long[] switchingTimes() {
        List<Flow> periodic = flows.stream()
                .filter(flow -> flow.period > 1)
                .map(flow -> new Flow(0, 0, flow.start, flow.end, flow.period))
                .distinct()
                .toList();
        long longest = periodic.stream().mapToLong(Flow::period).max().orElse(1);
        double perCycle =
                periodic.stream().mapToDouble(flow -> 2.0 / flow.period).sum();
        long limit = longest * (long) Math.max(1, Math.min(MOST_SWITCHINGS, MOST_SWITCHINGS / perCycle / longest));
        long round = periodic.stream()
                .map(flow -> BigInteger.valueOf(flow.period))
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
                .min(BigInteger.valueOf(limit))
                .longValue();
        LongStream switchings = periodic.stream()
                .flatMapToLong(flow -> LongStream.iterate(0, begin -> begin < round, begin -> begin + flow.period)
                        .flatMap(begin -> LongStream.of(begin + flow.start, begin + flow.end)));
        return LongStream.concat(LongStream.of(0, round), switchings.filter(time -> time < round))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Cycles in which the same flows are on. The chance of having just sent nears its steady value geometrically. */
    private final class Stretch {
        private final long cycles;
        private final double[] afterSilence;
        private final double[] afterSending;
        private final double decay;
        private final double steady;

        Stretch(long start, long end) {
            cycles = end - start;
            afterSilence = chances(start, Flow::pir);
            afterSending = chances(start, Flow::por);
            double starting = Arrays.stream(afterSilence).sum();
            decay = Arrays.stream(afterSending).sum() - starting;
            steady = decay < 1 ? starting / (1 - decay) : 0;
        }

        /** How much of a departure from the steady value is left at the end. */
        double memory() {
            return Math.pow(decay, cycles);
        }

        double sentAtEnd(double sentAtStart) {
            return steady + (sentAtStart - steady) * memory();
        }

        void addRates(double sentAtStart, long round, double[] rates) {
            double cyclesAfterSending =
                    cycles * steady + (sentAtStart - steady) * (decay < 1 ? (1 - memory()) / (1 - decay) : cycles);
            cyclesAfterSending = Math.max(0, Math.min(cycles, cyclesAfterSending));
            for (int i = 0; i < rates.length; i++) {
                rates[i] += (cyclesAfterSending * afterSending[i] + (cycles - cyclesAfterSending) * afterSilence[i])
                        / round;
            }
        }

        private double[] chances(long cycle, ToDoubleFunction<Flow> chance) {
            double[] chances = new double[flows.size()];
            double left = 1;
            for (int i = 0; i < chances.length; i++) {
                chances[i] = flows.get(i).isOn(cycle) ? Math.min(left, chance.applyAsDouble(flows.get(i))) : 0;
                left -= chances[i];
            }
            return chances;
        }
    }
}
