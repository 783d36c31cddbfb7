package org.crosspoint.exchange.booksim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.crosspoint.model.value.Setting;

/** Every key of BookSim 2, as its booksim_config.cpp declares them. */
final class Keys {
    /** The keys that can change the network, its routers or its traffic, with their defaults. */
    static final Map<String, String> DEFAULTS = defaults("""
            topology=torus k=8 n=2 c=1 routing_function=none use_noc_latency=1 x=8 y=8 xr=1 yr=1 network_file=
            subnets=1 link_failures=0 fail_seed=0
            router=iq credit_delay=0 internal_speedup=1 input_speedup=1 output_speedup=1 output_buffer_size=-1 noq=0
            routing_delay=1 vc_alloc_delay=1 sw_alloc_delay=1 st_prepare_delay=0 st_final_delay=1 vct=0
            speculative=0 spec_check_elig=1 spec_check_cred=1 spec_mask_by_reqs=0 spec_sw_allocator=prio
            num_vcs=16 vc_buf_size=8 buf_size=-1 buffer_policy=private private_bufs=-1 private_buf_size=1
            private_buf_start_vc=-1 private_buf_end_vc=-1 max_held_slots=-1 feedback_aging_scale=1 feedback_offset=0
            wait_for_tail_credit=0 vc_busy_when_full=0 vc_prioritize_empty=0 vc_priority_donation=0
            vc_shuffle_requests=0 hold_switch_for_packet=0 vc_allocator=islip sw_allocator=islip
            classes=1 class_priority=0 priority=none traffic=uniform perm_seed=0 packet_size=1 packet_size_rate=1
            injection_rate=0.1 injection_rate_uses_flits=0 injection_process=bernoulli
            burst_alpha=0.5 burst_beta=0.5 burst_r1=-1
            sim_type=latency include_queuing=1 batch_size=1000 batch_count=1 max_outstanding_requests=0
            use_read_write=0 write_fraction=0.5
            read_request_size=1 read_request_begin_vc=0 read_request_end_vc=5 read_request_subnet=0
            write_request_size=1 write_request_begin_vc=2 write_request_end_vc=7 write_request_subnet=0
            read_reply_size=1 read_reply_begin_vc=8 read_reply_end_vc=13 read_reply_subnet=0
            write_reply_size=1 write_reply_begin_vc=10 write_reply_end_vc=15 write_reply_subnet=0
            """);

    /** The keys that say how long a run is, what it measures and where it writes. */
    static final Set<String> MEASURING = words("""
            warmup_periods sample_period max_samples sim_count seed measure_stats pair_stats
            latency_thres warmup_thres acc_warmup_thres stopping_thres acc_stopping_thres
            print_activity print_csv_results deadlock_warn_timeout viewer_trace
            watch_file watch_flits watch_packets watch_transactions watch_out stats_out sent_packets_out
            injected_flits_out received_flits_out stored_flits_out sent_flits_out outstanding_credits_out
            ejected_flits_out active_packets_out used_credits_out free_credits_out max_credits_out
            sim_power power_output_file tech_file channel_width channel_sweep
            """);

    /** Declared, but without effect. The router makes its allocators without the configuration, hence the last two. */
    static final Set<String> NEVER_READ = words("channel_file in_ports out_ports output_delay alloc_iters arb_type");

    /** The keys that hold a number and a list apart. Their list wins, wherever it stands. */
    static final Set<String> NUMBER_OR_LIST = words("""
            injection_rate packet_size packet_size_rate class_priority use_read_write write_fraction
            read_request_size write_request_size read_reply_size write_reply_size
            private_buf_size private_buf_start_vc private_buf_end_vc
            measure_stats latency_thres warmup_thres acc_warmup_thres stopping_thres acc_stopping_thres
            """);

    /** Names that the settings of any other program might have too. */
    static final Set<String> COMMONPLACE = words("""
            topology k n c x y router subnets traffic classes priority seed speculative
            packet_size injection_rate batch_size batch_count buf_size channel_width max_samples sample_period
            """);

    private Keys() {}

    static boolean isKnown(String name) {
        return DEFAULTS.containsKey(name) || MEASURING.contains(name) || NEVER_READ.contains(name);
    }

    private static Map<String, String> defaults(String text) {
        var defaults = new LinkedHashMap<String, String>();
        Setting.parseLine(text).forEach(setting -> defaults.put(setting.name(), setting.value()));
        return defaults;
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
