package org.crosspoint.tests.accuracy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;

/**
 * A random system at its load, and the simulation that models are held to. No model has a part in it.
 *
 * @param knee the load factor there, or 0 if all sources are closed
 */
record Measurement(RandomSystem system, double knee, double loadFactor, Result simulated) {
    /** The first system of the seed in which every stream has a steady state. */
    static Measurement of(int seed) {
        for (int draw = 0; ; draw++) {
            Optional<Measurement> measured = of(RandomSystem.of(seed, draw));
            if (measured.isPresent()) {
                return measured.get();
            }
        }
    }

    private static Optional<Measurement> of(RandomSystem system) {
        Scenario nominal = Scenario.of(system.network());
        if (!RandomSystem.hasOpenSources(nominal)) {
            return ifSteady(system, 0, 1);
        }
        OptionalDouble found = Knee.of(nominal);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        double knee = Dice.rounded(found.getAsDouble());
        double load = Dice.rounded(knee * system.shareOfKnee());
        // A long run can see a saturation that the short ones missed. The knee is then no higher than that load.
        return ifSteady(system, knee, load).or(() -> ifSteady(system, load, Dice.rounded(load * system.shareOfKnee())));
    }

    private static Optional<Measurement> ifSteady(RandomSystem system, double knee, double loadFactor) {
        Result result = Simulations.precise(Scenario.of(system.at(loadFactor)));
        boolean steady = result.status() == Status.SOLVED
                && Simulations.elements(result, ElementKind.STREAM).stream()
                        .allMatch(stream -> Simulations.time(stream.figures()).isPresent());
        return steady ? Optional.of(new Measurement(system, knee, loadFactor, result)) : Optional.empty();
    }
}
