package org.crosspoint.exchange.traffic;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Processor;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.Numbers;

/** Splits what each processor sends into one {@code rate}, the mean over those that send, and a factor for each. */
final class SourceRates {
    /** Rows of probabilities, which are no rates, add up to 1 but for rounding. */
    private static final double HIGHEST_RATE = 0.99;

    private static final double ROUNDING = 1e-12;

    private final Map<Processor, Double> totals = new LinkedHashMap<>();

    SourceRates(Map<Processor, Map<Memory, Double>> cells) {
        cells.forEach((source, row) -> totals.put(
                source, row.values().stream().mapToDouble(Double::doubleValue).sum()));
    }

    /** Whether the amounts give only the proportions, and not the load. */
    boolean areWeights(FlowTable.Amounts amounts) {
        return amounts == FlowTable.Amounts.WEIGHTS
                || amounts == FlowTable.Amounts.UNSTATED && Collections.max(totals.values()) >= HIGHEST_RATE;
    }

    double mean() {
        return totals.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    /** @param requestFlits the mean length of a message */
    void setRate(OpenSource open, FlowTable.Amounts amounts, double requestFlits, Notes notes) {
        double mean = mean();
        boolean unstated = amounts == FlowTable.Amounts.UNSTATED;
        boolean rateGiven = notes.isChosen("rate");
        if (areWeights(amounts)) {
            notes.add("The amounts are read as relative weights"
                    + (unstated ? ", since as rates they would be a message or more each cycle" : "")
                    + (rateGiven
                            ? ". The rate that you set is the mean per sender."
                            : ". rate, the mean per sender, stays " + Numbers.brief(open.getRate())
                                    + "; set it to your load."));
        } else {
            boolean flits = amounts == FlowTable.Amounts.FLIT_RATES;
            open.setRate(flits ? mean / requestFlits : mean);
            notes.keepIf(
                    flits,
                    "The amounts are flits per cycle, and became messages at " + Numbers.brief(requestFlits)
                            + " flits each, the mean request at the time of the import.");
            notes.keepIf(
                    unstated,
                    "The amounts are read as messages per cycle, not as flits, though the file gives no unit.");
            String inFile = Numbers.brief(open.getRate());
            notes.add(
                    rateGiven
                            ? "The rate that you set replaces the file's mean per sender, " + inFile
                                    + ", and scales all the flows."
                            : "rate is the mean messages per cycle of a sender, " + inFile
                                    + ", and scales all the flows.");
        }
    }

    void setFactors(Workload workload) {
        double mean = mean();
        var overrides = new HashMap<Processor, SourceOverride>();
        for (SourceOverride override : workload.getOverrides()) {
            override.setRate(null);
            override.setRateFactor(null);
            overrides.put(override.getProcessor(), override);
        }
        totals.forEach((processor, total) -> {
            if (Math.abs(total / mean - 1) > ROUNDING) {
                SourceOverride override =
                        overrides.getOrDefault(processor, XpnetFactory.eINSTANCE.createSourceOverride());
                override.setProcessor(processor);
                override.setRateFactor(total / mean);
                workload.getOverrides().add(override);
            }
        });
        workload.getOverrides()
                .removeIf(override ->
                        ModelSettings.given(ModelSettings.of(override)).isEmpty());
    }
}
