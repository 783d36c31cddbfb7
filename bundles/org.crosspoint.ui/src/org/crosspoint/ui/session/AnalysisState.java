package org.crosspoint.ui.session;

import org.crosspoint.analysis.result.Result;

/** Where the analysis of the network, as it is now, stands. */
public sealed interface AnalysisState {
    /** There are no figures yet for the network as it is now. */
    record Running(Task task) implements AnalysisState {}

    /** The result is that of the network as it is now. */
    record Done(Task task, Result result) implements AnalysisState {}

    /** There will be no figures until something changes; the reason is written for the user. */
    record Stopped(String reason) implements AnalysisState {}
}
