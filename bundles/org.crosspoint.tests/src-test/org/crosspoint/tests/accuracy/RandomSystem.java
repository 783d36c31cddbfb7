package org.crosspoint.tests.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.topology.settings.Settings;

/**
 * A plausible wormhole system that follows from a seed. It is valid, and its routing is oblivious and cannot deadlock.
 *
 * @param draw which of the seed's systems it is; a later one stands in for one that has no steady state
 * @param network its open sources have nominal rates, which {@link #at} scales
 * @param account all that was chosen, much as it would be typed
 * @param shareOfKnee the load at which to measure it, if it has open sources
 */
record RandomSystem(int seed, int draw, String shape, Network network, String account, double shareOfKnee) {
    private static final int MOST_DRAWS = 100;
    private static final int MOST_ROUTING_CLASSES = 4;
    private static final int MOST_CHANNELS = 16;

    static RandomSystem of(int seed, int draw) {
        var dice = new Dice((long) seed * MOST_DRAWS + draw);
        double share = dice.between(10, 90) / 100.0;
        boolean odd = dice.chance(0.1);
        for (int left = MOST_DRAWS; left > 0; left--) {
            Optional<Draft> draft = draft(dice, Family.of(seed), odd);
            if (draft.isPresent()) {
                Draft made = draft.get();
                return new RandomSystem(seed, draw, made.shape(), made.network(), made.account(), share);
            }
        }
        throw new IllegalStateException("Seed " + seed + " gives no valid system");
    }

    Family family() {
        return Family.of(seed);
    }

    /** The network with the rates of its open sources multiplied. */
    Network at(double loadFactor) {
        return loadFactor == 1
                ? network
                : Settings.apply(network, null, List.of(new Setting("loadFactor", Double.toString(loadFactor))));
    }

    /** Tells whether stored figures belong to this system. */
    String fingerprint() {
        return Integer.toHexString((account + shareOfKnee).hashCode());
    }

    static boolean hasOpenSources(Scenario scenario) {
        return scenario.load().sources() instanceof Sources.Open
                || scenario.load().streams().stream().anyMatch(stream -> stream.rate() > 0);
    }

    /** Empty if the choices do not go together, as when a failed link cuts a node off. */
    private static Optional<Draft> draft(Dice dice, Family family, boolean odd) {
        Draft draft = Shapes.draw(dice, family);
        Hardware.routers(draft, dice);
        int classes = 1;
        if (family == Family.OPEN) {
            PlainWorkloads.open(draft, dice);
        } else if (family == Family.CLOSED) {
            PlainWorkloads.closed(draft, dice);
        } else {
            Hardware.widthsAndClocks(draft, dice);
            classes = new StreamWorkloads(draft, dice, Hardware.memories(draft, dice)).draw(family);
        }
        if (odd) {
            Hardware.oddity(draft, dice);
        }
        if (!addChannels(draft, dice, classes)) {
            return Optional.empty();
        }
        if (!odd && draft.shape().equals("chip") && dice.chance(0.12)) {
            draft.network().getRoutingTable().addAll(RoutingTables.of(draft.network()));
            draft.set("routing=table");
        }
        return works(draft, "") ? Optional.of(draft) : Optional.empty();
    }

    /** Gives one to four channels to each class that the traffic and the routing need. */
    private static boolean addChannels(Draft draft, Dice dice, int trafficClasses) {
        int each = dice.oneOf(1, 1, 1, 2, 2, 2, 3, 4);
        String atNodes = dice.chance(0.3) ? " nodeChannels=" + trafficClasses * dice.between(1, 2) : "";
        for (int routingClasses = 1; routingClasses <= MOST_ROUTING_CLASSES; routingClasses++) {
            int least = routingClasses * trafficClasses;
            String wanted = "virtualChannels=" + least * Math.min(each, MOST_CHANNELS / least) + atNodes;
            if (works(draft, "virtualChannels=" + least + atNodes) && works(draft, wanted)) {
                draft.set(wanted);
                return true;
            }
        }
        return false;
    }

    private static boolean works(Draft draft, String settings) {
        try {
            Scenario scenario = Scenario.of(Settings.apply(draft.network(), null, Setting.parseLine(settings)));
            return scenario.deadlockCycle().isEmpty()
                    && !scenario.routes().isAdaptive()
                    && Arrays.stream(scenario.activeProcessors()).sum() > 0;
        } catch (InvalidModelException e) {
            return false;
        }
    }
}
