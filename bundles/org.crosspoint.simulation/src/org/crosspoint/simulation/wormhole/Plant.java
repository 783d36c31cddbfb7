package org.crosspoint.simulation.wormhole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Routing;
import org.crosspoint.model.value.Limits;
import org.crosspoint.simulation.kernel.IntList;
import org.crosspoint.simulation.kernel.MessageQueue;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.simulation.network.LinkTallies;
import org.crosspoint.simulation.network.LinkTallies.Part;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.Lanes;

/** The wires, channels and source queues that the links of a graph stand for. A link's channels are consecutive. */
final class Plant {
    /** Also the most wires and crossbar inputs, which the switch allocator's ranks rely on. */
    static final int MOST_CHANNELS = 1 << 22;

    final Timings timings;
    final LinkTallies tallies;
    final Channel[] channels;
    /** By lane: its channels, or the first of those of a parallel link. */
    final int[] firstOfLane;

    final int[] countOfLane;
    final int[] tallyOfLane;
    /** By link. */
    final boolean[] parallel;

    final SourceQueue[][] sources;

    private final Graph graph;
    private final Lanes lanes;
    private final List<Channel> made = new ArrayList<>();
    private final List<List<Channel>> inputs = new ArrayList<>();
    private final CrossbarPort noCrossbar = new CrossbarPort(0, null);
    private int wireCount;

    Plant(World world) {
        graph = world.graph();
        lanes = world.scenario().routes().lanes();
        timings = new Timings(graph);
        parallel = new boolean[graph.links().size()];
        graph.links().forEach(link -> parallel[link.index()] = graph.isPerChannel(link));
        tallies = new LinkTallies(world, graph.links().stream().map(this::parts).toList());
        firstOfLane = new int[lanes.count()];
        countOfLane = new int[lanes.count()];
        tallyOfLane = new int[lanes.count()];
        sources = new SourceQueue[graph.links().size()][];
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> inputs.add(new ArrayList<>()));
        // A parallel ejection link follows the channels into its switch, so those come first.
        graph.links().stream().filter(link -> graph.isSwitch(link.to())).forEach(this::build);
        graph.links().stream().filter(link -> !graph.isSwitch(link.to())).forEach(this::build);
        channels = made.toArray(Channel[]::new);
    }

    /** The first of a link's adaptive channels, which run to its last. */
    int firstAdaptive(int link) {
        int lastLane = lanes.first(link + 1) - 1;
        return firstOfLane[lastLane] + countOfLane[lastLane];
    }

    int adaptiveCount(Edge link) {
        return graph.fabric().routing() == Routing.DUATO && link.role() == Edge.Role.NETWORK
                ? link.virtualChannels() - lanes.countOn(link.index())
                : 0;
    }

    private List<Part> parts(Edge link) {
        if (parallel[link.index()]) {
            return link.role() == Edge.Role.INJECTION
                    ? Collections.nCopies(lanesLeaving(link.to()), new Part("", link.virtualChannels()))
                    : Collections.nCopies(graph.incoming(link.from()).size(), new Part("", 0));
        }
        int laneCount = lanes.countOn(link.index());
        int adaptive = adaptiveCount(link);
        var parts = new ArrayList<Part>();
        for (int lane = lanes.first(link.index()); lane < lanes.first(link.index() + 1); lane++) {
            String only = adaptive > 0 ? "escape" : "";
            parts.add(new Part(laneCount > 1 ? lanes.name(lane) : only, lanes.channelCount(lane)));
        }
        if (adaptive > 0) {
            parts.add(new Part("adaptive", adaptive));
        }
        return parts;
    }

    private int lanesLeaving(int vertex) {
        return lanes.firstLeaving(vertex + 1) - lanes.firstLeaving(vertex);
    }

    private void build(Edge link) {
        int index = link.index();
        for (int lane = lanes.first(index); lane < lanes.first(index + 1); lane++) {
            firstOfLane[lane] = made.size() + lanes.firstChannel(lane);
            countOfLane[lane] = lanes.channelCount(lane);
            tallyOfLane[lane] = tallies.first(index) + lane - lanes.first(index);
        }
        if (parallel[index] && link.role() == Edge.Role.EJECTION) {
            buildParallelSinks(link);
            return;
        }
        Wire[] wires = new Wire[parallel[index] ? lanesLeaving(link.to()) : 1];
        int[][] partsOfChannel = IntStream.range(0, link.virtualChannels())
                .mapToObj(number -> partsOf(link, number))
                .toArray(int[][]::new);
        for (int copy = 0; copy < wires.length; copy++) {
            wires[copy] = newWire(link, link.to(), link.virtualChannels());
            addChannels(wires[copy], tallies.first(index) + copy, partsOfChannel);
        }
        if (!graph.isSwitch(link.from())) {
            sources[index] = IntStream.range(0, wires.length)
                    .mapToObj(copy -> newSource(wires[copy]))
                    .toArray(SourceQueue[]::new);
        }
    }

    private void addChannels(Wire wire, int firstTally, int[][] partsOfChannel) {
        Edge link = wire.link;
        Channel.Timing timing = timings.of(link);
        List<Channel> earlier = inputs.get(link.to());
        wire.inputNumber = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).wire.inputNumber + 1;
        int ports = timings.inputSpeedup(link.to());
        for (int number = 0; number < wire.channelCount; number++) {
            int[] parts = partsOfChannel[number];
            Channel.Kind toSwitch = parts.length == 0 ? Channel.Kind.ADAPTIVE : Channel.Kind.PLAIN;
            Channel.Kind kind = graph.isSwitch(link.to()) ? toSwitch : Channel.Kind.SINK;
            int tally = firstTally + (parts.length == 0 ? lanes.countOn(link.index()) : parts[0]);
            CrossbarPort input = timing.pipelined() ? inputOf(number, ports) : noCrossbar;
            Channel channel = add(kind, wire, tally, timing, input);
            channel.isShared = parts.length > 1 && link.role() == Edge.Role.NETWORK;
            channel.inputNumber = earlier.size();
            earlier.add(channel);
        }
    }

    /** For the channel that is made next. The channels of a wire are dealt out among its crossbar inputs. */
    private CrossbarPort inputOf(int number, int ports) {
        return number < ports ? new CrossbarPort(made.size(), null) : made.get(made.size() - ports).input;
    }

    /** The lanes that have a channel, counted within its link. An adaptive channel is in none. */
    private int[] partsOf(Edge link, int number) {
        int first = lanes.first(link.index());
        return IntStream.range(0, lanes.countOn(link.index()))
                .filter(part -> number >= lanes.firstChannel(first + part)
                        && number < lanes.firstChannel(first + part) + lanes.channelCount(first + part))
                .toArray();
    }

    /** A wire for each channel into the switch, tallied by the link that the channel belongs to. */
    private void buildParallelSinks(Edge link) {
        var timing = Channel.Timing.unlimited(timings.of(link).crossing());
        for (Channel input : inputs.get(link.from())) {
            Wire wire = newWire(link, link.to(), 1);
            int tally =
                    tallies.first(link.index()) + graph.incoming(link.from()).indexOf(input.wire.link);
            add(Channel.Kind.SINK, wire, tally, timing, noCrossbar);
        }
    }

    /** A pipelined switch is sent one message at a time, and any other as many as the link has channels. */
    private SourceQueue newSource(Wire into) {
        var source = new SourceQueue(into, new MessageQueue(), new IntList());
        int senders = graph.isPipelined(into.vertex) ? 1 : into.channelCount;
        for (int i = 0; i < senders; i++) {
            Wire wire = newWire(into.link, into.link.from(), 1);
            Channel sender = add(Channel.Kind.SENDER, wire, -1, Channel.Timing.OF_SENDER, noCrossbar);
            sender.source = source;
            sender.wantedFirst = into.firstChannel;
            sender.wantedCount = into.channelCount;
            source.idleSenders().add(sender.id);
        }
        return source;
    }

    private Wire newWire(Edge link, int vertex, int channelCount) {
        Limits.require(made.size() + channelCount, MOST_CHANNELS, "virtual channels to simulate");
        return new Wire(wireCount++, link, vertex, made.size(), channelCount, timings);
    }

    private Channel add(Channel.Kind kind, Wire wire, int tally, Channel.Timing timing, CrossbarPort input) {
        var channel = new Channel(made.size(), kind, wire, tally, timing, input);
        made.add(channel);
        return channel;
    }
}
