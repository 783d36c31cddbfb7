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

    void applyTo(Workload workload, OpenSource open, FlowTable.Amounts amounts, Notes notes) {
        double mean = totals.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        if (amounts == FlowTable.Amounts.RATES
                || amounts == FlowTable.Amounts.UNSTATED && Collections.max(totals.values()) < HIGHEST_RATE) {
            open.setRate(mean);
            notes.add("The amounts are read as messages per cycle. rate is their mean per sender, "
                    + Numbers.brief(mean) + ", and scales them all.");
        } else {
            notes.add("The amounts are read as relative weights"
                    + (amounts == FlowTable.Amounts.UNSTATED
                            ? ", since as rates they would be a message or more each cycle"
                            : "")
                    + ". rate, the mean per sender, stays " + Numbers.brief(open.getRate()) + "; set it to your load.");
        }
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
