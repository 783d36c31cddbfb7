package org.crosspoint.analysis.solver;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;

/** What one solve is given beside its scenario: the values of options, by name, and its progress. */
public record Run(Map<String, String> options, Progress progress) {
    public static final Run DEFAULT = new Run(Map.of(), Progress.NONE);

    /** The value of an option, or its default. */
    public String option(SolverOption option) {
        String value = options.getOrDefault(option.name(), option.defaultValue());
        if (!option.choices().isEmpty() && !option.choices().contains(value)) {
            throw new InputException(
                    option.name() + " cannot be '" + value + "'." + Hints.suggest(value, option.choices()));
        }
        return value;
    }

    /** Reports progress, and stops the solve if it was cancelled. */
    public void advance(double fraction) {
        checkCancelled();
        progress.report(Math.max(0, Math.min(1, fraction)));
    }

    /** @throws CancellationException if the solve is no longer wanted */
    public void checkCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException("The analysis was cancelled.");
        }
    }
}
