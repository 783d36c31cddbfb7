package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** Reads lines of {@code src dst [pir [por [t_on [t_off [period]]]]]} as the mean rates that Noxim would send at. */
final class NoximReader {
    private static final String FORM = "a line is 'src dst [pir [por [t_on [t_off [period]]]]]', with ids from 0";
    private static final int MOST_COLUMNS = 7;

    /** A flow's chance of sending in a cycle, and in the cycle after its node has sent; both averaged over time. */
    private record Chances(FlowTable.Label source, FlowTable.Label destination, double usual, double afterSending) {}

    private final Notes notes;
    private final double globalRate;

    private NoximReader(double globalRate, Notes notes) {
        this.globalRate = globalRate;
        this.notes = notes;
    }

    /** @param globalRate the rate of a flow that has none */
    static FlowTable read(InputText input, double globalRate, Notes notes) {
        var reader = new NoximReader(globalRate, notes);
        var flows = new ArrayList<Chances>();
        List<String> lines = input.lines();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).split("%|#|//", 2)[0].strip();
            int number = i + 1;
            if (!line.isEmpty()) {
                flows.add(input.at(number, () -> reader.parse(line.split("\\s+"), number)));
            }
        }
        return FlowTable.ofList(meanRates(input, flows), FlowTable.Amounts.RATES);
    }

    private Chances parse(String[] words, int line) {
        var source = new FlowTable.Label(words[0], line);
        var destination = new FlowTable.Label(words.length > 1 ? words[1] : "", line);
        if (words.length > MOST_COLUMNS || !source.isNumber() || !destination.isNumber()) {
            throw new InputException(FORM + ", and a comment starts with %");
        }
        notes.addIf(
                words.length == 2,
                "Flows without a pir send at " + Numbers.exact(globalRate) + ", the workload's rate.");
        double usual = words.length > 2 ? chance(words[2]) : globalRate;
        double afterSending = words.length > 3 ? chance(words[3]) : usual;
        notes.addIf(
                afterSending != usual,
                "A por replaces the pir in the cycle after a node sends. That is in the mean rates; its bursts are not.");
        double active = activeShare(
                Stream.of(words).skip(4).mapToInt(Numbers::parseWhole).toArray());
        return new Chances(source, destination, active * usual, active * afterSending);
    }

    private static double chance(String word) {
        double value = Numbers.parse(word);
        if (value < 0 || value > 1) {
            throw new InputException(word + " is not from 0 to 1, but pir and por are packets per cycle");
        }
        return value;
    }

    /** A flow is active strictly between its two times, in each period. */
    private double activeShare(int[] times) {
        if (times.length > 0 && times[0] < 0
                || times.length > 1 && times[1] <= times[0]
                || times.length > 2 && times[2] < times[1]) {
            throw new InputException("the times must rise: 0 <= t_on < t_off <= period");
        }
        notes.addIf(
                times.length == 3,
                "t_on, t_off and period scale a flow by the share of time that it is on; its bursts are left out.");
        notes.addIf(
                times.length == 1 || times.length == 2,
                "Left out t_on and t_off where there is no period: those flows are always on.");
        return times.length == 3 ? (times[1] - times[0] - 1.0) / times[2] : 1;
    }

    /** Whether a node sent in the last cycle is a chain of two states, which weighs the two chances. */
    private static List<FlowTable.Row> meanRates(InputText input, List<Chances> flows) {
        var usual = new HashMap<Integer, Double>();
        var afterSending = new HashMap<Integer, Double>();
        for (Chances flow : flows) {
            afterSending.merge(flow.source.number(), flow.afterSending, Double::sum);
            if (usual.merge(flow.source.number(), flow.usual, Double::sum) > 1 + Math.ulp(1f)) {
                throw input.error(
                        flow.source.line(),
                        "node " + flow.source.text()
                                + " now sends more than one packet a cycle, which Noxim cannot. Lower its rates.");
            }
        }
        return flows.stream()
                .map(flow -> {
                    double start = usual.get(flow.source.number());
                    double sending =
                            start == 0 ? 0 : start / (1 + start - Math.min(1, afterSending.get(flow.source.number())));
                    double rate = flow.usual + sending * (flow.afterSending - flow.usual);
                    return new FlowTable.Row(flow.source, flow.destination, rate);
                })
                .toList();
    }
}
