package org.crosspoint.tests.accuracy;

import java.util.Comparator;
import java.util.List;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;

/**
 * Simulates changes to one loaded system. Short runs with one seed pick the best rivals, and long runs with another
 * measure them, so that a rival does not win by the luck that picked it.
 */
record ReliefTrial(LoadedSystem loaded, Kept kept) {
    private static final int PICKING_SEED = 11;
    private static final int MEASURING_SEED = 12;
    private static final int DIAGNOSING_SEED = 13;
    private static final int LONG_RUN = 5;
    private static final int FINALISTS = 3;

    /** A change, and the share by which it improves the system. */
    record Relief(List<Setting> change, double gain) {}

    /** The system as it is, in a run that has no part in measuring the gains. */
    Result simulated() {
        return loaded.simulate(List.of(), DIAGNOSING_SEED, LONG_RUN);
    }

    Relief bestRival() {
        Result plain = loaded.simulate(List.of(), PICKING_SEED, 1);
        return new Rivals(Scenario.of(loaded.network()), plain)
                .all().stream()
                        .map(change -> relief(change, PICKING_SEED, 1))
                        .sorted(Comparator.comparingDouble(Relief::gain).reversed())
                        .limit(FINALISTS)
                        .map(rival -> measure(rival.change()))
                        .max(Comparator.comparingDouble(Relief::gain))
                        .orElseThrow();
    }

    Relief measure(List<Setting> change) {
        return relief(change, MEASURING_SEED, LONG_RUN);
    }

    private Relief relief(List<Setting> change, int seed, int length) {
        return new Relief(change, loaded.gain(figure(List.of(), seed, length), figure(change, seed, length)));
    }

    private double figure(List<Setting> change, int seed, int length) {
        String run = List.of(loaded.system().fingerprint(), loaded.line(), seed, length, change)
                .toString();
        return Double.parseDouble(
                kept.answer(run, () -> Double.toString(loaded.figureOf(loaded.simulate(change, seed, length)))));
    }
}
