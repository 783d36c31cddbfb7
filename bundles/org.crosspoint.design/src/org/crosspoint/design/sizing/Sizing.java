package org.crosspoint.design.sizing;

import java.util.List;
import java.util.Optional;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Units;

/**
 * The answer of a search for the cheapest design.
 *
 * @param chosen the cheapest that meets every requirement; empty if none was found
 * @param network the input with the overrides and the chosen design
 * @param uniform the cheapest that is predicted to pass with one value for each free parameter
 * @param front from the chosen design on, each dearer and better than the one before
 * @param metric what the front sets against cost
 * @param checks the simulation of each workload, of the chosen design or else of the one that came closest
 * @param conditions the verdict on each condition in those simulations, or else in the prediction
 * @param unmet for each requirement that could not be met, what was reached and why no more
 * @param solver the one that steered the search
 * @param exhaustive whether every design was tried
 */
public record Sizing(
        Optional<Proposal> chosen,
        Optional<Network> network,
        Proposal input,
        Optional<Proposal> uniform,
        List<Proposal> front,
        Quantity metric,
        Units units,
        List<Check> checks,
        List<String> conditions,
        List<Unmet> unmet,
        List<String> warnings,
        String solver,
        int tried,
        int simulated,
        boolean exhaustive,
        boolean stopped) {
    /** One workload's simulation. */
    public record Check(String workload, Result result) {}

    /** @param reason whole sentences, which name the requirement */
    public record Unmet(String requirement, String workload, String reason) {}
}
