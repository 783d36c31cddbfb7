package org.crosspoint.exchange.vtr;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Numbers;

/**
 * The bits that a flit stands for. A link takes at least a cycle, so one that moves less than a bit in its latency has
 * no width. Its network's description then says what the flows need to know.
 */
final class FlitSize {
    private static final Pattern STATED = Pattern.compile("A flit stands for (\\d[\\d.e-]{0,30}+) bits");

    private FlitSize() {}

    static String sentence(double bits) {
        return "A flit stands for " + Numbers.exact(bits) + " bits.";
    }

    /** Empty for a network without a clock, too. */
    static Optional<Double> of(Network network) {
        if (network.getClock() == null) {
            return Optional.empty();
        }
        if (network.getWidth() != null) {
            return Optional.of(network.getWidth().doubleValue());
        }
        Matcher stated = STATED.matcher(String.valueOf(network.getDescription()));
        return stated.find() ? Optional.of(Numbers.parse(stated.group(1))).filter(bits -> bits > 0) : Optional.empty();
    }
}
