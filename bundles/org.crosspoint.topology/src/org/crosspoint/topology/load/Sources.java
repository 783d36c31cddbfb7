package org.crosspoint.topology.load;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.model.ProcessorService;

/** When each processor makes requests. Lists are by processor; one that has nowhere to send has rate or population 0. */
public sealed interface Sources {
    /**
     * Requests come at a rate.
     *
     * @param rate the workload's {@code rate}, or 0 if its {@code loadFactor} is
     * @param rates each processor's requests per cycle
     * @param shape each processor's rate for every unit of {@code rate}, defined at zero load too. The saturation rate
     *     is the greatest factor on these that has a steady state.
     * @param retryDelay empty if rejected requests are lost
     * @param loadFactor the workload's, which {@code rates} and {@code shape} include already
     * @param ownRates the processors that send at a rate of their own, which does not follow {@code rate}
     */
    record Open(
            double rate,
            List<Double> rates,
            List<Double> shape,
            List<Double> arrivalScv,
            OptionalDouble retryDelay,
            double loadFactor,
            List<Integer> ownRates)
            implements Sources {
        /** Sources that all follow {@code rate}. */
        public Open(
                double rate,
                List<Double> rates,
                List<Double> shape,
                List<Double> arrivalScv,
                OptionalDouble retryDelay) {
            this(rate, rates, shape, arrivalScv, retryDelay, 1, List.of());
        }

        public double[] shapeArray() {
            return shape.stream().mapToDouble(Double::doubleValue).toArray();
        }

        /** The factor that turns the shape into the rates. */
        public double scale() {
            return rate > 0 ? rate : Collections.max(rates);
        }
    }

    /** Each processor has a population of requests. */
    record Closed(List<Integer> outstanding, List<Double> thinkTime, ProcessorService service) implements Sources {}

    /** A population circulates through one server, which hands each message to an active processor at random. */
    record Pool(int population, double returnRate) implements Sources {}

    /**
     * Each stream has its own sources, destinations and transactions. The load's traffic and transactions then say only what occurs at all: every stream counts alike in them, whatever its rate. {@link Demand} adds up amounts.
     *
     * @param answered the same as the load's traffic, of the streams that have replies
     */
    record Streams(List<StreamLoad> streams, Traffic answered) implements Sources {}
}
