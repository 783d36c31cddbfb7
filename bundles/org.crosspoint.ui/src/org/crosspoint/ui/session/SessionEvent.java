package org.crosspoint.ui.session;

/** What changed in a {@link NetworkSession}. */
public enum SessionEvent {
    /** The network was edited or replaced. One event follows a whole command. */
    MODEL,
    /** The workload, solver, solver options or overrides. */
    REQUEST,
    METRIC,
    PROBLEMS,
    /** The scenario is built, and it is known which solvers apply. */
    SCENARIO,
    /** The {@link AnalysisState}, and with it the current result. */
    ANALYSIS,
    /** How far the running analysis has come. */
    PROGRESS,
    BASELINE,
    SELECTION
}
