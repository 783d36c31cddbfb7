package org.crosspoint.ui.controls;

import java.util.List;
import java.util.Locale;
import org.crosspoint.analysis.display.VerdictText;
import org.crosspoint.analysis.refine.Refinement;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;

/** The state of an analysis in one line, with an icon. */
public record StateText(Icon icon, String text) {
    /** With what a simulation behind the model is doing, or has left behind. */
    public static StateText of(NetworkSession session) {
        StateText plain = of(session.state());
        Result model = session.replacedResult();
        Result result = session.result();
        if (model != null && result != null) {
            String lost = Refinement.leftBehind(model, result)
                    .map(text -> ".\n" + text.replaceFirst("\\.$", ""))
                    .orElse("");
            return new StateText(plain.icon, plain.text + ", in place of " + model.solver() + lost);
        }
        return session.isRefining() ? new StateText(Icon.RUNNING, plain.text + ". Simulating to refine it…") : plain;
    }

    /** The caption of a diagram, which names the solver, with the simulation that is under way behind it. */
    public static String caption(String caption, NetworkSession session) {
        return session.isRefining() && !caption.isEmpty() ? caption + " · a simulation is under way" : caption;
    }

    public static StateText of(AnalysisState state) {
        if (state instanceof AnalysisState.Running running) {
            return new StateText(Icon.RUNNING, running.task().activity() + "…");
        }
        if (state instanceof AnalysisState.Done done) {
            Result result = done.result();
            boolean clean =
                    result.status() == Status.SOLVED && result.warnings().isEmpty();
            Icon icon = clean ? Icon.SOLVED : Icon.WARNING;
            return new StateText(result.status().isAnswer() ? icon : Icon.ERROR, outcome(done));
        }
        return new StateText(Icon.NOTE, ((AnalysisState.Stopped) state).reason());
    }

    /** How many requirements are met. */
    public static StateText of(List<Verdict> verdicts) {
        boolean fails = verdicts.stream().anyMatch(verdict -> !verdict.holds() && !verdict.isUnjudged());
        Icon icon = verdicts.stream().allMatch(Verdict::holds) ? Icon.SOLVED : fails ? Icon.ERROR : Icon.NOTE;
        return new StateText(icon, VerdictText.count(verdicts));
    }

    private static String outcome(AnalysisState.Done done) {
        Result result = done.result();
        String time = result.seconds() < 1
                ? Math.max(1, Math.round(1000 * result.seconds())) + " ms"
                : String.format(Locale.ROOT, "%.1f s", result.seconds());
        if (done.comparison().isPresent()) {
            String ending = result.status() == Status.SOLVED
                    ? " in " + time
                    : ": " + result.status().word();
            return "Compared " + result.solver() + " with simulation" + ending;
        }
        return switch (result.status()) {
            case SOLVED ->
                result.cycles().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                "Simulated %,d cycles in %s",
                                result.cycles().getAsLong(),
                                time)
                        : "Solved by " + result.solver() + " in " + time;
            case SATURATED -> "Saturated, says " + result.solver();
            case NOT_CONVERGED -> "No figures: " + result.solver() + " did not converge";
            case DEADLOCKED -> "No figures: the network deadlocked";
        };
    }
}
