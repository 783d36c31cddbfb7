package org.crosspoint.model.value;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What other tools, such as BookSim, Garnet and Noxim, call our parameters, values, generators and metrics. They are
 * only ever suggested and never accepted, because their meanings differ in detail.
 */
final class Synonyms {
    /**
     * @param name ours; the row counts only where this name is one of the choices
     * @param advice sentences to give where the name alone would mislead or is not enough, or else empty
     */
    record Synonym(String name, List<String> words, String advice) {}

    private static final String HOT_SPOT = "A hot spot is added to any traffic, as in hotFraction=0.1 hotNode=M0.";

    private static final List<Synonym> PARAMETERS = List.of(
            of(
                    "virtualChannels",
                    "vc vcs num_vcs n_vcs vcs_per_vnet n_virtual_channels num_virtual_channels channels lanes"),
            of(
                    "bufferDepth",
                    "vc_buf_size buf_size buffer buffers buffer_size buffers_per_data_vc vc_depth fifo_depth"),
            of("routing", "routing_function routing_algorithm route"),
            of("traffic", "pattern traffic_pattern traffic_distribution synthetic"),
            of("switching", "flow_control"),
            of("routerDelay", "router_latency switch_delay switch_latency hop_delay pipeline_stages pipeline_depth"),
            of("linkLatency", "latency link_delay channel_latency wire_delay"),
            of("allocationDelay", "vc_alloc_delay"),
            of("creditDelay", "credit_latency"),
            of("clock", "frequency freq clk"),
            of("width", "flit_size flit_width link_width channel_width link_width_bits"),
            of("dataRate", "bandwidth bw"),
            of("peakRate", "bandwidth bw peak_bandwidth"),
            of("accessLatency", "latency access_time"),
            of("maxLatency", "deadline"),
            of("speedup", "internal_speedup crossbar_speedup"),
            of("includeSelf", "self self_traffic"),
            of("loadFactor", "scale load_scale rate_scale"),
            of("outstanding", "max_outstanding max_outstanding_requests mshrs nout"),
            of("failed", "fail faulty broken disabled down"),
            of("radix", "k arity"),
            of("dimensions", "n dims"),
            of("stages", "n"),
            of("levels", "n"),
            of("concentration", "c"),
            of("size", "mesh_rows mesh_dim_x mesh_dim_y dimx dimy"),
            of("generator", "topology topo"),
            of(
                    "rate",
                    "injection_rate inj_rate pir packet_injection_rate offered_load load lambda",
                    "Did you mean 'rate'? It counts each processor's messages per cycle, not their flits."),
            of(
                    "transactions",
                    "packet_size packet_length message_size message_length flits min_packet_size max_packet_size request_flits reply_flits memory_time",
                    "Lengths and memory times are set by transactions=WEIGHT:REQUEST_FLITS:REPLY_FLITS:MEMORY_CYCLES, as in transactions=1:8:0:0."),
            of(
                    "arrivalScv",
                    "injection_process burstiness burst",
                    "Did you mean 'arrivalScv'? Above 1 it makes the sources bursty."),
            of("hotFraction", "hotspot hotspots hs", HOT_SPOT));

    private static final List<Synonym> ROUTINGS = List.of(
            of(
                    "dimension-order",
                    "dor dim_order dimension_ordered e_cube",
                    "Did you mean 'dimension-order'? It is the same as 'yx'; 'xy' goes along the row first."),
            of("xy", "routing_xy"),
            of("o1turn", "xy_yx"),
            of("valiant", "val vlb"),
            of("minimal", "min ran_min"),
            of("shortest-path", "shortest dijkstra ecmp"),
            of("destination-tag", "dest_tag"),
            of("up-down", "up*/down* nca"),
            of("adaptive-up", "anca"),
            of("ugal", "ugal_l"),
            of("layered", "lash dfsssp"),
            of("table", "table_based custom"),
            of(
                    "duato",
                    "adaptive min_adapt minimal_adaptive fully_adaptive escape_vc",
                    "The adaptive routings are duato, west-first, north-last, negative-first, odd-even, ugal and adaptive-up."),
            of(
                    "duato",
                    "deflection bufferless hot_potato",
                    "Deflection is a kind of switching: set switching=deflection."));

    private static final List<Synonym> VALUES = List.of(
            of("uniform", "random uniform_random ur"),
            of("bit-complement", "bitcomp complement"),
            of("bit-reversal", "bitrev bit_reverse"),
            of("shuffle", "perfect_shuffle"),
            of("matrix", "table table_based custom"),
            of("uniform", "hotspot hot", HOT_SPOT),
            of(
                    "uniform",
                    "neighbor neighbour nearest_neighbor nearest_neighbour local",
                    "neighborFraction=1 sends every request to the memories on adjacent switches."),
            of(
                    "uniform",
                    "randperm permutation diagonal asymmetric bit_rotation butterfly",
                    "Any other pattern can be given as a matrix, which 'crosspoint import' reads from CSV."),
            of("store-and-forward", "saf packet"),
            of("deflection", "bufferless hot_potato"),
            of("wormhole", "vc virtual_channel", "Did you mean 'wormhole'? virtualChannels sets its channels."),
            of(
                    "wormhole",
                    "vct cut_through virtual_cut_through",
                    "The nearest is 'wormhole' with a bufferDepth that holds the longest message."),
            of("unlimited", "inf infinite infinity unbounded"),
            of("true", "yes on 1"),
            of("false", "no off 0"),
            of("open", "poisson bernoulli open_loop"),
            of("closed", "closed_loop"),
            of("fcfs", "fifo"),
            of("bidirectional", "two_way duplex"),
            of("unidirectional", "one_way"));

    private static final List<Synonym> GENERATORS = List.of(
            of("torus", "kncube k_ary_n_cube"),
            of("torus", "ring", "A ring is a torus with dimensions=1."),
            of("mesh", "grid mesh_xy"),
            of("mesh", "cmesh concentrated_mesh", "That is a mesh with a concentration, such as concentration=4."),
            of("crossbar", "xbar star"),
            of(
                    "delta",
                    "fly butterfly omega banyan baseline multistage",
                    "Did you mean 'delta'? Its wiring chooses among the multistage networks."),
            of("flatbutterfly", "flatfly fbfly flattened_butterfly"),
            of("dragonfly", "dragonflynew"),
            of("fattree", "clos folded_clos"),
            of("shuffleloop", "shufflenet"));

    private static final List<Synonym> RESULTS = List.of(
            of("latency", "avg_latency average_latency packet_latency delay"),
            of("responseTime", "round_trip round_trip_time rtt"),
            of("latencyP99", "p99 tail_latency"),
            of("latencyP95", "p95"),
            of("latencyP50", "p50 median"),
            of("throughput", "accepted_rate accepted_traffic"),
            of("hops", "hop_count avg_hops"),
            of("saturationRate", "saturation_throughput saturation_point"),
            of("headroom", "margin slack"),
            of("simulation", "simulator simulate sim"));

    private static final List<Synonym> ALL = Stream.of(PARAMETERS, ROUTINGS, VALUES, GENERATORS, RESULTS)
            .flatMap(List::stream)
            .toList();

    private Synonyms() {}

    /** The known name that was typed in another style, such as {@code link_latency}, or under another word. */
    static Optional<Synonym> find(String typed, Collection<String> known) {
        String word = plain(typed);
        return known.stream()
                .filter(name -> plain(name).equals(word))
                .findFirst()
                .map(name -> new Synonym(name, List.of(word), ""))
                .or(() -> ALL.stream()
                        .filter(synonym -> synonym.words().contains(word) && known.contains(synonym.name()))
                        .findFirst());
    }

    private static Synonym of(String name, String words) {
        return of(name, words, "");
    }

    private static Synonym of(String name, String words, String advice) {
        return new Synonym(
                name, Stream.of(words.split(" ")).map(Synonyms::plain).toList(), advice);
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }
}
