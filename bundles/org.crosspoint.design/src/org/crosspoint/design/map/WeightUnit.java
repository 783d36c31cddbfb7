package org.crosspoint.design.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;

/**
 * The unit in which the user gave the traffic, which is the one that weighted hops are reported in.
 *
 * @param factor how many of it are one flit a cycle
 */
public record WeightUnit(String symbol, double factor) {
    private static final MathContext DIGITS = new MathContext(7);
    private static final MathContext CLEAN = new MathContext(12);
    private static final double ROUNDING = 1e-6;

    static WeightUnit of(Workload workload, Graph graph, Load load) {
        return ofMatrix(workload, graph, load)
                .or(() -> ofDataRates(workload, graph.units()))
                .orElse(new WeightUnit("flits/cycle", 1));
    }

    /** An amount of flits a cycle in this unit, without the noise that the way there and back has added. */
    double of(double flits) {
        return BigDecimal.valueOf(flits * factor).round(CLEAN).doubleValue();
    }

    /** Seven digits, which tell placements apart where the usual four would not. */
    public static String text(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < DIGITS.getPrecision()
                ? Numbers.exact(rounded.doubleValue())
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** The weights of a matrix, if they are amounts: not shares, and each processor's rate in proportion to its own. */
    private static Optional<WeightUnit> ofMatrix(Workload workload, Graph graph, Load load) {
        if (workload.getTraffic() != Pattern.MATRIX
                || workload.getHotFraction() + workload.getNeighborFraction() > 0
                || !(load.sources() instanceof Sources.Open open)) {
            return Optional.empty();
        }
        Map<String, Double> rows = new HashMap<>();
        for (Flow flow : workload.getFlows()) {
            rows.merge(Names.of(flow.getSource()), flow.getWeight(), Double::sum);
        }
        double flits = load.mean(type -> type.requestFlits() + type.replyFlits());
        List<Double> factors = graph.processors().stream()
                .filter(node -> rows.getOrDefault(node.ref().name(), 0.0) > 0)
                .map(node -> rows.get(node.ref().name()) / (flits * open.rates().get(node.index())))
                .toList();
        boolean areShares = rows.values().stream().allMatch(total -> Math.abs(total - 1) < ROUNDING);
        boolean inProportion = factors.stream().allMatch(factor -> Math.abs(factor / factors.get(0) - 1) < ROUNDING);
        return areShares || !inProportion
                ? Optional.empty()
                : factors.stream().findFirst().map(factor -> new WeightUnit("weight", factor));
    }

    /** The smallest unit that the data rate of a stream is given in, or else bytes a second. */
    private static Optional<WeightUnit> ofDataRates(Workload workload, Units units) {
        if (units.flitRate().isEmpty()) {
            return Optional.empty();
        }
        Parameter dataRate = Parameter.find(Literals.TRAFFIC_STREAM, "dataRate").orElseThrow();
        Measure smallest = workload.getStreams().stream()
                .flatMap(stream -> Amount.find(dataRate.text(stream)).stream())
                .map(Amount::measure)
                .filter(measure -> measure.isMultipleOf(Measure.BYTES_PER_SECOND))
                .min(Comparator.comparing(Measure::factor))
                .orElse(Measure.BYTES_PER_SECOND);
        var oneFlit = new Amount(BigDecimal.valueOf(units.flitRate().getAsDouble()), Measure.BYTES_PER_SECOND);
        return Optional.of(
                new WeightUnit(smallest.symbol(), oneFlit.in(smallest, units).doubleValue()));
    }
}
