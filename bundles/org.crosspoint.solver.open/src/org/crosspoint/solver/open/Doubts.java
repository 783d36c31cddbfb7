package org.crosspoint.solver.open;

import java.util.OptionalDouble;
import org.crosspoint.analysis.result.ResultBuilder;

/** How far off an answer may be, and the warnings that say why. */
final class Doubts {
    static final double OF_OVERLOAD = 0.25;

    private final Round round;
    private final Report report;
    private final OptionalDouble limit;

    Doubts(Round round, Report report, OptionalDouble limit) {
        this.round = round;
        this.report = report;
        this.limit = limit;
    }

    void into(ResultBuilder result) {
        double waiting = report.all().waitShare();
        result.modelError(0.01 + 0.2 * waiting);
        if (round.factor > 0.75 * limit.orElse(Double.POSITIVE_INFINITY)) {
            result.warn(
                    "The load is above 75% of that at saturation. The times rise steeply there; check them with compare.");
        }
    }
}
