package org.crosspoint.exchange.traffic;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.settings.Settings;

/** Turns bandwidths with a unit into the rate of a workload, which needs a clock and a width. */
final class DataRates {
    private static final double CLOCK = 1e9;
    private static final int NARROWEST = 32;
    private static final int WIDEST = 4096;
    private static final int MESSAGE_FLITS = 8;

    /** A width that is chosen leaves the busiest node's link at most this full. */
    private static final double HIGHEST_LOAD = 0.25;

    private DataRates() {}

    /** A clock, a width and a message for a new mesh, so far as the user has set none. */
    static List<Setting> hardwareFor(FlowTable table, DataUnit unit, Notes notes) {
        var loads = new HashMap<String, Double>();
        for (FlowTable.Row row : table.rows()) {
            loads.merge("from " + row.source().text(), row.value(), Double::sum);
            loads.merge("to " + row.destination().text(), row.value(), Double::sum);
        }
        double bitsPerCycle = Collections.max(loads.values()) * unit.bytesPerSecond() * Byte.SIZE / CLOCK;
        int width = NARROWEST;
        while (width < WIDEST && bitsPerCycle > HIGHEST_LOAD * width) {
            width *= 2;
        }
        // In bytes, a message keeps its data when the width is changed later.
        String message = notes.isChosen("width") ? MESSAGE_FLITS + "" : MESSAGE_FLITS * width / Byte.SIZE + "B";
        return Setting.parseLine("clock=1GHz width=" + width + " transactions=1:" + message + ":0:0");
    }

    /** @param mean what a sender sends on average, in the file's unit */
    static void apply(Network network, Workload workload, double mean, DataUnit unit, TargetModel target, Notes notes) {
        double bytes = target.dataFlits() * target.units().width().orElseThrow() / Byte.SIZE;
        String rate = Numbers.exact(mean * unit.bytesPerSecond() / bytes / 1e6) + "/us";
        if (Units.of(network).clock().isEmpty()) {
            network.setClock(target.units().clock().orElseThrow());
        }
        Settings.applyInPlace(network, Names.of(workload), List.of(new Setting("rate", rate)));
        notes.keep("The amounts are in " + unit.symbol() + ", and became messages of " + Numbers.brief(bytes)
                + " bytes, the mean at the time of the import.");
    }
}
