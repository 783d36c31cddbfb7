package org.crosspoint.model.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosspoint.model.Element;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;

/** Fractions and weights make probability distributions. */
final class ProbabilityRule {
    private static final double ROUNDING = 1e-6;

    private ProbabilityRule() {}

    static void check(Workload workload, Consumer<Problem> report) {
        if (!workload.getStreams().isEmpty()) {
            workload.getStreams().stream()
                    .filter(stream -> !stream.getTransactions().isEmpty())
                    .forEach(stream -> checkTransactions(stream, stream.getTransactions(), report));
            return;
        }
        double fractions = workload.getHotFraction() + workload.getNeighborFraction();
        if (fractions > 1 + 1e-12) {
            report.accept(Problem.error(
                    workload,
                    "hotFraction and neighborFraction add up to " + Numbers.brief(fractions),
                    "Lower them to a total of 1 or less."));
        }
        checkTransactions(workload, workload.getTransactions(), report);
        if (workload.getTraffic() == Pattern.MATRIX) {
            checkMatrix(workload, report);
        }
    }

    private static void checkTransactions(Element owner, List<Transaction> mix, Consumer<Problem> report) {
        List<Double> weights = mix.stream().map(Transaction::getWeight).toList();
        if (sum(weights) == 0) {
            report.accept(Problem.error(owner, "it has no transaction with a weight above 0", "Add one."));
        } else if (weights.size() > Limits.TRANSACTIONS) {
            report.accept(
                    Problem.error(owner, "it has more than " + Limits.TRANSACTIONS + " transactions", "Merge some."));
        } else if (looksLikeWrongProbabilities(weights)) {
            report.accept(scaled(owner, "its transactions", weights));
        }
    }

    private static void checkMatrix(Workload workload, Consumer<Problem> report) {
        var rows = new LinkedHashMap<Processor, List<Double>>();
        for (Flow flow : workload.getFlows()) {
            rows.computeIfAbsent(flow.getSource(), source -> new ArrayList<>()).add(flow.getWeight());
        }
        if (rows.values().stream().allMatch(row -> sum(row) == 0)) {
            report.accept(Problem.error(
                    workload, "its traffic matrix is empty", "Add flows, or choose another traffic pattern."));
        }
        if (areAmounts(workload, rows)) {
            return;
        }
        rows.forEach((source, row) -> {
            if (looksLikeWrongProbabilities(row)) {
                report.accept(scaled(workload, "the flows from " + Names.of(source), row));
            }
        });
    }

    /** Rows whose sums differ just as their senders' rates do hold bandwidths, as those of a core graph do. */
    private static boolean areAmounts(Workload workload, Map<Processor, List<Double>> rows) {
        var factors = new HashMap<Processor, Double>();
        workload.getOverrides().stream()
                .filter(override -> override.getRateFactor() != null)
                .forEach(override -> factors.put(override.getProcessor(), override.getRateFactor()));
        DoubleSummaryStatistics perRate = rows.entrySet().stream()
                .mapToDouble(row -> sum(row.getValue()) / factors.getOrDefault(row.getKey(), 1.0))
                .summaryStatistics();
        return rows.size() > 1 && !factors.isEmpty() && perRate.getMax() <= perRate.getMin() * (1 + ROUNDING);
    }

    /** Whole weights such as 3 and 1 are plainly relative; 0.8 and 0.3 are more likely a slip. */
    private static boolean looksLikeWrongProbabilities(List<Double> weights) {
        double sum = sum(weights);
        return sum > 0
                && Math.abs(sum - 1) > ROUNDING * weights.size()
                && weights.stream().allMatch(weight -> weight < 1);
    }

    private static Problem scaled(Element owner, String what, List<Double> weights) {
        return Problem.warning(
                owner,
                "the weights of " + what + " add up to " + Numbers.brief(sum(weights)) + " and are scaled to 1",
                "If they are probabilities, correct them.");
    }

    private static double sum(List<Double> weights) {
        return weights.stream().mapToDouble(Double::doubleValue).sum();
    }
}
