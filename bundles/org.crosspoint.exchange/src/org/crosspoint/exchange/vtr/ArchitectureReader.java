package org.crosspoint.exchange.vtr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** Reads the {@code <noc>} of a VTR architecture. A cycle is the latency of a link, and a flit what it moves in that time. */
public final class ArchitectureReader {
    /** VTR has no buffers. These let messages of one flit fill a link. */
    private static final String ROUTER = "virtualChannels=4 nodeChannels=4 bufferDepth=8";

    private static final String WORKLOAD = "rate=0.005 transactions=1:1:0:0";
    private static final MathContext DIGITS = new MathContext(15);

    private final Tag noc;
    private final Routers routers;
    private final Notes notes;

    public ArchitectureReader(InputText input, Notes notes) {
        this.notes = notes;
        noc = LenientXml.find(input, "noc", false)
                .orElseThrow(() -> input.error("this FPGA architecture has no <noc>, so there is no network in it."))
                .allowing("link_bandwidth", "link_latency", "router_latency", "noc_router_tile_name")
                .holding("mesh", "topology", "overrides");
        routers = new Routers(noc);
    }

    Routers routers() {
        return routers;
    }

    /** A mesh for flows that come without an architecture. */
    static Network usualMesh(int blocks, Notes notes) {
        int side = Math.max(2, (int) Math.ceil(Math.sqrt(blocks)));
        String hardware = "routing=xy clock=1GHz width=128 routerDelay=1 linkLatency=1 " + ROUTER;
        notes.keep("The file has no network, so its blocks went onto a square mesh. To use VTR's, import the"
                + " architecture and then the flows into it.");
        notes.assume(Setting.parseLine(hardware));
        return Settings.generate(String.join(" ", "mesh radix=" + side, hardware, WORKLOAD));
    }

    public Network network() {
        List<Tag> overrides = noc.only("overrides")
                .map(tag -> tag.allowing().holding("router", "link").children())
                .orElse(List.of());
        double cycle = overrides.stream()
                .filter(tag -> tag.name().equals("link") && tag.has("latency"))
                .mapToDouble(tag -> tag.positive("latency"))
                .reduce(noc.positive("link_latency"), Math::min);
        double bandwidth = noc.positive("link_bandwidth");
        double bits = tidy(bandwidth * cycle);
        String scale = bits < 1
                ? "clock=" + Numbers.exact(tidy(1 / cycle))
                : "clock=" + Numbers.exact(tidy(bandwidth / Math.floor(bits))) + " width="
                        + Numbers.exact(Math.floor(bits));
        // A time that is a whole number of cycles stays one, whatever the rounding of the clock.
        String link = cycle == noc.positive("link_latency") && (bits < 1 || bits == Math.floor(bits))
                ? "1"
                : seconds(noc.positive("link_latency"));
        String timing = scale + " linkLatency=" + link + " routerDelay=" + seconds(noc.positive("router_latency"));
        Network network = noc.input().at(noc.line(), () -> {
            Network drawn = routers.draw();
            ModelSettings.apply(drawn, String.join(" ", timing, ROUTER, WORKLOAD));
            return drawn;
        });
        override(network, overrides);
        if (bits < 1) {
            network.setDescription("Imported from the VTR architecture "
                    + noc.input().file().getFileName() + ". " + FlitSize.sentence(bits));
            notes.add("A link moves less than a bit in its latency, so the network has no width and results have no"
                    + " data rates. Flows keep their shares of a link.");
        }
        notes.addIf(
                routers.isMesh() && noc.only("topology").isPresent(),
                "The <topology> is left out for the <mesh>, as in VTR.");
        notes.add("VTR has no link between a block and its router, but a model does. It takes a cycle each way,"
                + " and limits the block to the bandwidth of one link.");
        notes.assume(Setting.parseLine("routing=" + network.getRouting() + " " + ROUTER + " " + WORKLOAD));
        return network;
    }

    /** Without the noise of binary arithmetic. */
    static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    }

    /** In nanoseconds where that is shorter. */
    static String seconds(double seconds) {
        return seconds < 1e-3
                ? Numbers.exact(BigDecimal.valueOf(seconds).movePointRight(9).doubleValue()) + "ns"
                : Numbers.exact(seconds) + "s";
    }

    private void override(Network network, List<Tag> overrides) {
        Map<String, Element> elements = Networks.byName(network);
        for (Tag tag : overrides) {
            if (tag.holding().name().equals("router")) {
                set(tag.allowing("id", "latency"), elements.get(router(tag, "id")), "routerDelay", latency(tag));
                continue;
            }
            tag.allowing("src", "dst", "latency", "bandwidth");
            Element link = Optional.ofNullable(elements.get(router(tag, "src") + "-" + router(tag, "dst")))
                    .orElseThrow(
                            () -> tag.error("no link leads from " + tag.text("src") + " to " + tag.text("dst") + "."));
            if (tag.has("latency") || !tag.has("bandwidth")) {
                set(tag, link, "linkLatency", latency(tag));
            }
            if (tag.has("bandwidth")) {
                setBandwidth(network, tag, link);
            }
        }
    }

    private void setBandwidth(Network network, Tag tag, Element link) {
        double bits = tidy(tag.positive("bandwidth") / network.getClock());
        if (network.getWidth() == null || bits < 1) {
            throw tag.error("this link moves less than a bit in a cycle, or the others do, so its own bandwidth cannot"
                    + " be a width. Remove it.");
        }
        set(tag, link, "width", Long.toString(Math.round(bits)));
        notes.keepIf(bits != Math.rint(bits), "The bandwidths of single links were rounded to whole bits a cycle.");
    }

    private static String latency(Tag tag) {
        return seconds(tag.positive("latency"));
    }

    private String router(Tag tag, String attribute) {
        if (!routers.has(tag.whole(attribute))) {
            throw tag.error("there is no router " + tag.text(attribute) + ".");
        }
        return Routers.switchName(tag.whole(attribute));
    }

    private static void set(Tag tag, Element element, String parameter, String value) {
        tag.input().doAt(tag.line(), () -> ModelSettings.set(element, parameter, value));
    }
}
