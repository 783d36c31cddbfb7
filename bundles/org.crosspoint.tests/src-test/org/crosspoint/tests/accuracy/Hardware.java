package org.crosspoint.tests.accuracy;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;

/** Draws routers, links and memories. */
final class Hardware {
    private Hardware() {}

    static void routers(Draft draft, Dice dice) {
        int latency = draft.shape().equals("chip") ? 1 : dice.oneOf(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4, 6);
        draft.set("switching=wormhole bufferDepth=" + dice.oneOf(2, 3, 4, 4, 6, 8, 8, 12, 16) + " routerDelay="
                + dice.between(0, 4) + " linkLatency=" + latency);
        if (!draft.shape().equals("chip") && dice.chance(0.12)) {
            dice.some(3, draft.linksBetweenSwitches())
                    .forEach(link -> draft.setBothWays(link, "linkLatency", dice.between(2, 6)));
        }
    }

    /** A failed link, subnets, or an option of the pipelined router. */
    static void oddity(Draft draft, Dice dice) {
        List<Link> links = draft.linksBetweenSwitches();
        if (!links.isEmpty() && dice.chance(0.35)) {
            draft.setBothWays(dice.oneOf(links), "failed", true);
        } else if (draft.network().getRouterDelay() == 0) {
            draft.set("subnets=2");
        } else {
            draft.set(
                    dice.oneOf("speedup=2", "speedup=1.5", "speculative=true", "waitForTailCredit=true", "subnets=2"));
        }
    }

    /** Gives the network its units, some links their own width, and perhaps some switches their own clock. */
    static void widthsAndClocks(Draft draft, Dice dice) {
        int megahertz = dice.oneOf(800, 1000, 1000, 1600, 2000);
        int width = dice.oneOf(64, 128, 128, 256);
        draft.set("clock=" + megahertz + "MHz width=" + width + " headerFlits=" + dice.oneOf(0, 0, 1));
        List<Link> links = draft.network().getLinks();
        if (dice.chance(0.6)) {
            dice.some(dice.between(1, 1 + links.size() / 8), links)
                    .forEach(link -> draft.setBothWays(link, "width", width * dice.oneOf(1, 2, 2, 2, 8, 8, 8) / 4));
        }
        List<String> switches = draft.names(Switch.class);
        if (switches.size() > 1 && dice.chance(0.35)) {
            // Neighbouring numbers are mostly neighbouring switches.
            List<String> domain = switches.subList(0, dice.between(1, switches.size() - 1));
            clockDomain(draft, domain, megahertz * dice.oneOf(2, 2, 3, 6, 8) / 4 + "MHz");
        }
    }

    /** Makes up to four memories into DRAM channels and the others into small fast ones. Returns the former. */
    static List<String> memories(Draft draft, Dice dice) {
        List<String> main = dice.some(dice.oneOf(1, 2, 2, 4), draft.names(Memory.class));
        double linkRate = draft.network().getClock() * draft.network().getWidth() / 8e9;
        int banks = dice.oneOf(1, 2, 4, 8, 8, 16);
        double service = Math.rint(banks * dice.logUniform(1, 8));
        int access = dice.oneOf(0, 10, 20, 40, 60);
        double peak = dice.chance(0.65) ? Dice.rounded(linkRate * dice.logUniform(0.4, 2)) : 0;
        int small = dice.oneOf(0, 0, 1, 2, 4);
        for (String name : draft.names(Memory.class)) {
            if (main.contains(name)) {
                draft.set(name, "banks", banks);
                draft.set(name, "serviceTime", service);
                draft.set(name, "accessLatency", access + "ns");
                if (peak > 0) {
                    draft.set(name, "peakRate", peak + "GB/s");
                }
            } else if (small > 0) {
                draft.set(name, "serviceTime", small);
            }
        }
        return main;
    }

    /** The switches, the links among them and the links of their nodes. */
    private static void clockDomain(Draft draft, List<String> switches, String clock) {
        switches.forEach(name -> draft.set(name, "clock", clock));
        List<Switch> outside = Networks.nodes(draft.network(), Switch.class).stream()
                .filter(node -> !switches.contains(node.getName()))
                .toList();
        for (Link link : draft.network().getLinks()) {
            List<Node> ends =
                    List.of(link.getSource().getNode(), link.getTarget().getNode());
            if (outside.stream().noneMatch(ends::contains)) {
                draft.set(Names.of(link), "clock", clock);
            }
        }
    }
}
