package org.crosspoint.simulation.wormhole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosspoint.model.Routing;
import org.crosspoint.simulation.network.LinkTallies.Part;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.routing.ClassChannels;
import org.crosspoint.topology.routing.ClassChannels.Range;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.Routes;

/** What each virtual channel of a link is for: a lane of some class of traffic, or Duato's adaptive routing. */
final class LinkChannels {
    private final Lanes lanes;
    private final ClassChannels plan;
    private final int[] classes;
    private final boolean duato;

    LinkChannels(Routes routes, ClassChannels plan) {
        this.plan = plan;
        lanes = routes.lanes();
        classes = plan.classes();
        duato = routes.graph().fabric().routing() == Routing.DUATO;
    }

    /** Those of a class's channels that follow its lanes. */
    Range adaptive(int messageClass, Edge link) {
        int first = plan.inLane(messageClass, lanes.first(link.index() + 1) - 1).end();
        return new Range(
                first,
                duato && link.role() == Edge.Role.NETWORK
                        ? plan.onLink(messageClass, link.index()).end() - first
                        : 0);
    }

    /** The lanes that have a channel, counted within its link. An adaptive or unused channel is in none. */
    int[] lanesOf(Edge link, int channel) {
        int first = lanes.first(link.index());
        return IntStream.range(0, lanes.countOn(link.index()))
                .filter(number -> isInLane(channel, first + number))
                .toArray();
    }

    /** One for each lane, and one for any adaptive channels. */
    List<Part> parts(Edge link) {
        int adaptive =
                count(link, channel -> anyClass(one -> adaptive(one, link).contains(channel)));
        String only = adaptive > 0 ? "escape" : "";
        var parts = new ArrayList<Part>();
        IntStream.range(lanes.first(link.index()), lanes.first(link.index() + 1))
                .forEach(lane -> parts.add(new Part(
                        lanes.countOn(link.index()) > 1 ? lanes.name(lane) : only,
                        count(link, channel -> isInLane(channel, lane)))));
        if (adaptive > 0) {
            parts.add(new Part("adaptive", adaptive));
        }
        return parts;
    }

    private boolean isInLane(int channel, int lane) {
        return anyClass(one -> plan.inLane(one, lane).contains(channel));
    }

    private boolean anyClass(IntPredicate test) {
        for (int one : classes) {
            if (test.test(one)) {
                return true;
            }
        }
        return false;
    }

    private static int count(Edge link, IntPredicate test) {
        return (int) IntStream.range(0, link.virtualChannels()).filter(test).count();
    }
}
