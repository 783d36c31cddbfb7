package org.crosspoint.analysis.solver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.Scenario;

/**
 * A model or simulator. Declare it in the {@code org.crosspoint.analysis.solvers} extension point. One instance serves
 * every thread, so keep no state in its fields.
 */
public interface Solver {
    /** The name that users type, such as {@code wormhole-mva}. */
    String id();

    /** One line on what it models and whose model it is. */
    String title();

    /**
     * Of the solvers that apply, that of the highest rank is chosen: about 90 if exact, 70 for a close model of one
     * kind of network, 50 for a general one, and 0 for a simulator.
     */
    int rank();

    /** Whether it simulates, so that it takes longer and its figures have intervals. */
    default boolean isSimulator() {
        return false;
    }

    /** The metrics that it gives beyond those of {@link Metrics}. */
    default List<Metric> ownMetrics() {
        return List.of();
    }

    /** The options that it reads from {@link Run}. Users set them as {@code name=value}, like parameters. */
    default List<SolverOption> options() {
        return List.of();
    }

    /**
     * Whether it takes account of one of {@link Scenario#features()}, such as {@code failed} or {@code routing=xy}. It
     * is declined for any that it does not. What Crosspoint 0.1 could describe is no feature, so every solver
     * understands that. List what you have checked rather than what you reject, because later versions add features.
     */
    default boolean understands(String feature) {
        return false;
    }

    /**
     * The first assumption that the scenario breaks, or empty if there is none. It must be quick. To learn whether a
     * solver applies, call {@link Obstacle#find}, which asks about the features first.
     */
    Optional<Obstacle> obstacle(Scenario scenario);

    /**
     * Solves a scenario that has no obstacle.
     *
     * @throws CancellationException if the run is cancelled
     */
    Result solve(Scenario scenario, Run run);
}
