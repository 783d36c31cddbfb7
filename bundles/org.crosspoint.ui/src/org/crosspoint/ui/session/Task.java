package org.crosspoint.ui.session;

/** What an analysis does. */
public enum Task {
    /** Runs the chosen solver. Every edit starts this. */
    SOLVE("Solving"),
    SIMULATE("Simulating"),
    /** Runs a model and the simulator, and gives the model's errors as further metrics. */
    COMPARE("Comparing");

    private final String activity;

    Task(String activity) {
        this.activity = activity;
    }

    /** Such as {@code Solving}. */
    public String activity() {
        return activity;
    }
}
