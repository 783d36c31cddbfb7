package org.crosspoint.simulation.workload;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.simulation.statistics.Estimate;
import org.crosspoint.simulation.statistics.Histogram;
import org.crosspoint.simulation.statistics.Ledger;
import org.crosspoint.simulation.statistics.Table;
import org.crosspoint.simulation.statistics.Tally;
import org.crosspoint.topology.graph.ElementRef;

/** The mean and spread of the latency at each of some elements. */
final class Latencies {
    private static final int COUNT = 0;
    private static final int SUM = 1;
    private static final int SQUARES = 2;

    private final Ledger ledger;
    private final Table table;
    private final Histogram[] histograms;

    Latencies(Ledger ledger, int elements, Histogram.Detail detail) {
        this.ledger = ledger;
        table = ledger.table(elements, SQUARES + 1);
        histograms = new Histogram[elements];
        Arrays.setAll(histograms, element -> ledger.histogram(detail));
    }

    void add(int element, double latency) {
        table.add(element, COUNT, 1);
        table.add(element, SUM, latency);
        table.add(element, SQUARES, latency * latency);
        histograms[element].add(latency);
    }

    Tally count(int element) {
        return table.at(element, COUNT);
    }

    Tally sum(int element) {
        return table.at(element, SUM);
    }

    Estimate quantile(int element, double share) {
        return histograms[element].quantile(share);
    }

    Estimate mean(int element) {
        return ledger.ratio(table.at(element, SUM), table.at(element, COUNT));
    }

    void report(int element, Figures.Builder figures) {
        mean(element).into(figures, Metrics.LATENCY);
        ledger.deviation(table.at(element, COUNT), table.at(element, SUM), table.at(element, SQUARES))
                .into(figures, Metrics.LATENCY_STD_DEV);
        reportQuantiles(element, figures);
    }

    void reportQuantiles(int element, Figures.Builder figures) {
        histograms[element].quantile(0.5).into(figures, Metrics.LATENCY_P50);
        histograms[element].quantile(0.95).into(figures, Metrics.LATENCY_P95);
        histograms[element].quantile(0.99).into(figures, Metrics.LATENCY_P99);
    }

    /** Its points are taken now, so that the result does not keep the whole ledger alive. */
    Optional<Distribution> distribution(int element, Optional<ElementRef> of) {
        List<Distribution.Point> points = histograms[element].density();
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(new Distribution(of, Metrics.LATENCY, Distribution.Form.DENSITY, () -> points));
    }
}
