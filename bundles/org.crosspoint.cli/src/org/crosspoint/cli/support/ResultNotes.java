package org.crosspoint.cli.support;

import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;

/** What standard error says about a result. */
public final class ResultNotes {
    private ResultNotes() {}

    /** Tells of saturation and of what is not modelled, for output that has no place for them. */
    public static void tellLimits(Result result, Terminal terminal) {
        if (result.status() == Status.SATURATED) {
            terminal.warn("The network is saturated"
                    + result.bottleneck().map(found -> " at " + found).orElse("") + ".");
        }
        result.notModelled().forEach(omission -> terminal.warn("Not modelled: " + omission));
    }

    /** Says that a result is no answer, and gives the exit status for that. */
    public static int fail(Result result, Terminal terminal) {
        String what =
                result.status() == Status.DEADLOCKED ? "The network deadlocked" : result.solver() + " did not converge";
        terminal.error(what + ", so there are no figures.");
        return ExitStatus.NO_ANSWER;
    }
}
