package org.crosspoint.analysis.solver;

import java.util.List;

/** A choice about how to solve, as opposed to what. With no choices it takes a value that its solver checks. */
public record SolverOption(String name, String help, String defaultValue, List<String> choices) {
    /** An option whose default is its first choice. */
    public static SolverOption choice(String name, String help, String... choices) {
        return new SolverOption(name, help, choices[0], List.of(choices));
    }
}
