package org.crosspoint.diagram.style;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Inheritance;
import org.crosspoint.model.value.Units;
import org.eclipse.jdt.annotation.Nullable;

/** The switches and links that run on other clocks than the network's. Each clock has a letter, the fastest A. */
public final class ClockDomains {
    private static final int MOST_IN_LEGEND = 6;
    private static final int LETTERS = 26;

    private final Map<Element, Double> clocks = new HashMap<>();
    private final List<Double> domains;
    private final @Nullable Double usual;

    public ClockDomains(Network network) {
        usual = network.getClock();
        Inheritance values = Inheritance.in(network);
        Networks.nodes(network, Switch.class)
                .forEach(node -> add(node, (Double) values.value(node, Literals.SWITCH__CLOCK)));
        for (Link link : network.getLinks()) {
            add(link, (Double) values.value(link, Literals.LINK__CLOCK));
        }
        domains = clocks.values().stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Empty on the network's clock. */
    public Optional<String> letter(Element element) {
        return Optional.ofNullable(clocks.get(element)).map(this::letter);
    }

    /** Such as {@code Clock domain A: 2 GHz}; empty on the network's clock. */
    public String describe(Element element) {
        return letter(element)
                .map(letter -> "Clock domain " + letter + ": " + text(clocks.get(element)))
                .orElse("");
    }

    public List<Legend.Key> keys() {
        var keys = new ArrayList<Legend.Key>();
        domains.stream()
                .limit(MOST_IN_LEGEND)
                .forEach(clock -> keys.add(new Legend.Key(Legend.Key.Kind.CLOCK, letter(clock), text(clock))));
        Double others = usual;
        if (domains.size() > MOST_IN_LEGEND) {
            keys.add(new Legend.Key(Legend.Key.Kind.NOTE, "", domains.size() - MOST_IN_LEGEND + " more clocks"));
        }
        if (!keys.isEmpty()) {
            keys.add(
                    0,
                    new Legend.Key(
                            Legend.Key.Kind.HEADING,
                            "",
                            others == null ? "Clocks" : "Clocks other than " + text(others)));
        }
        return keys;
    }

    /** A drawing in progress may hold any values. */
    private void add(Element element, @Nullable Double clock) {
        if (clock != null && clock > 0 && Double.isFinite(clock) && !clock.equals(usual)) {
            clocks.put(element, clock);
        }
    }

    private String letter(double clock) {
        return Character.toString('A' + domains.indexOf(clock) % LETTERS);
    }

    private static String text(double clock) {
        return new Display(new Units(OptionalDouble.of(clock), OptionalInt.empty())).clockAndWidth();
    }
}
