package org.crosspoint.diagram.style;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.support.Inheritance;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.jdt.annotation.Nullable;

/** The thickness of links by their capacity, width times clock. Each doubling adds the same, so that all ratios fit. */
public final class LinkWidths {
    private static final double THINNEST = 0.9;
    private static final double USUAL = 2.6;
    private static final double THICKEST = 6.2;
    private static final double DOUBLING = 1.4;

    private final Network network;
    private final Inheritance values;
    private final Map<Link, Link> standIns;
    private final DoubleSummaryStatistics capacities;

    private LinkWidths(Network network, Map<Link, Link> standIns) {
        this.standIns = standIns;
        this.network = network;
        values = Inheritance.in(network);
        capacities = network.getLinks().stream().mapToDouble(this::capacity).summaryStatistics();
    }

    /** Empty for a network that says nothing of capacities, whose thickness is free to show a figure. */
    public static Optional<LinkWidths> of(Network network) {
        return measuring(network, Map.of());
    }

    /** For the network's own links, with the widths and clocks that these settings would give them. */
    public static Optional<LinkWidths> of(Network network, List<Setting> settings) {
        List<Setting> scales = settings.stream()
                .filter(setting -> setting.name().matches("(?s)(.*\\.)?(clock|width)"))
                .toList();
        if (scales.isEmpty()) {
            return of(network);
        }
        Network changed = Settings.apply(network, null, scales);
        var standIns = new HashMap<Link, Link>();
        for (int index = 0; index < network.getLinks().size(); index++) {
            standIns.put(network.getLinks().get(index), changed.getLinks().get(index));
        }
        return measuring(changed, standIns);
    }

    private static Optional<LinkWidths> measuring(Network network, Map<Link, Link> standIns) {
        boolean given = network.getWidth() != null
                || network.getClock() != null
                        && Stream.concat(
                                        network.getLinks().stream().map(Link::getClock),
                                        Groups.all(network).stream().map(Group::getClock))
                                .anyMatch(Objects::nonNull);
        return given && !network.getLinks().isEmpty()
                ? Optional.of(new LinkWidths(network, standIns))
                : Optional.empty();
    }

    public double of(Link link) {
        double capacity = capacity(link);
        double extreme = doublings(capacity < 1 ? capacities.getMin() : capacities.getMax());
        double room = (capacity < 1 ? THINNEST : THICKEST) - USUAL;
        return capacity == 1 ? USUAL : USUAL + doublings(capacity) * Math.min(DOUBLING, room / extreme);
    }

    /** The width of the pale band that stands for the capacity while the line itself shows the load. */
    public double band(Link link) {
        return 2.2 + 0.9 * of(link);
    }

    /** For a legend, such as {@code Thickness: capacity, 4 GB/s to 32 GB/s}. */
    public String meaning() {
        return "Thickness: capacity, " + text(capacities.getMin())
                + (capacities.getMin() == capacities.getMax() ? "" : " to " + text(capacities.getMax()));
    }

    /** Such as {@code 16 GB/s}. */
    public String capacityText(Link link) {
        return text(capacity(link));
    }

    private String text(double flitsPerCycle) {
        Units units = Units.of(network);
        return units.flitRate().isPresent()
                ? new Display(units).dataRate(flitsPerCycle * units.flitRate().getAsDouble())
                : Numbers.brief(flitsPerCycle) + (flitsPerCycle == 1 ? " flit a cycle" : " flits a cycle");
    }

    /** In the network's flits a cycle. */
    private double capacity(Link drawn) {
        Link link = standIns.getOrDefault(drawn, drawn);
        return ratio((Number) values.value(link, Literals.LINK__WIDTH), network.getWidth())
                * ratio((Number) values.value(link, Literals.LINK__CLOCK), network.getClock());
    }

    /** A drawing in progress may hold any values, and is drawn all the same. */
    private static double ratio(@Nullable Number own, @Nullable Number usual) {
        double ratio = own == null || usual == null ? 1 : own.doubleValue() / usual.doubleValue();
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    private static double doublings(double ratio) {
        return Math.log(ratio) / Math.log(2);
    }
}
