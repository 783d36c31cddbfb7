package org.crosspoint.design.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;

/** A value for each variable, as its index among that variable's values. */
final class Design {
    private final int[] choices;

    Design(int[] choices) {
        this.choices = choices;
    }

    static Design of(List<Variable> variables, ToIntFunction<Variable> choice) {
        return new Design(variables.stream().mapToInt(choice).toArray());
    }

    /** The most of everything that costs, and otherwise what the input has. */
    static Design richest(List<Variable> variables) {
        return of(
                variables,
                variable -> variable.isPriced() || variable.present() < 0 ? variable.last() : variable.present());
    }

    int at(int variable) {
        return choices[variable];
    }

    int[] choices() {
        return choices.clone();
    }

    /** Where it differs from the input. */
    List<Setting> settings(List<Variable> variables) {
        return IntStream.range(0, choices.length)
                .filter(at -> choices[at] != variables.get(at).present())
                .mapToObj(at -> new Setting(
                        variables.get(at).name(), variables.get(at).values().get(choices[at])))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design design && Arrays.equals(choices, design.choices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(choices);
    }
}
