package org.crosspoint.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;

/** Gives a network streams from lines such as {@code cpu P0,P1 M0 size=4 rate=0.1 class=urgent}. */
public final class Streams {
    private Streams() {}

    /** Two processors and two memories joined by wires that take no time, so that only the memories count. */
    public static Network wired(String settings) {
        var drawing = new Drawing();
        List.of("P0", "P1", "M0", "M1").forEach(node -> drawing.bothWays(node, "S0", 0));
        return Runs.with(drawing.network(), "switching=store-and-forward routerDelay=0 linkScv=0 " + settings);
    }

    public static Network add(Network network, String... lines) {
        for (String line : lines) {
            String[] words = line.split(" ", 4);
            TrafficStream stream = XpnetFactory.eINSTANCE.createTrafficStream();
            stream.setName(words[0]);
            stream.setId("stream-" + words[0]);
            network.getWorkloads().get(0).getStreams().add(stream);
            stream.getSources().addAll(nodes(network, Processor.class, words[1]));
            stream.getDestinations().addAll(nodes(network, Memory.class, words[2]));
            for (Setting setting : Setting.parseLine(words[3])) {
                if (setting.name().equals("class")) {
                    stream.setTrafficClass(classNamed(network, setting.value()));
                } else {
                    Parameter.find(stream.eClass(), setting.name())
                            .orElseThrow()
                            .set(stream, setting.value());
                }
            }
        }
        return network;
    }

    public static TrafficClass classNamed(Network network, String name) {
        return network.getClasses().stream()
                .filter(one -> one.getName().equals(name))
                .findFirst()
                .orElseGet(() -> {
                    TrafficClass made = XpnetFactory.eINSTANCE.createTrafficClass();
                    made.setName(name);
                    made.setId("class-" + name);
                    network.getClasses().add(made);
                    return made;
                });
    }

    /** Holds a simulated figure to an exact value: within two half-widths of its interval, which must be narrow. */
    public static void assertNear(double exact, Result result, String element, Metric metric) {
        Figures figures = element.isEmpty()
                ? result.summary()
                : result.elementNamed(element).orElseThrow().figures();
        double halfWidth = figures.confidence().get(metric);
        assertEquals(exact, figures.value(metric), 2 * halfWidth + 1e-4 * exact, element + "." + metric.name());
        assertTrue(halfWidth <= 0.04 * exact, element + "." + metric.name() + " is known only to " + halfWidth);
    }

    public static boolean has(Result result, String element, Metric metric) {
        return result.elementNamed(element).orElseThrow().figures().get(metric).isPresent();
    }

    public static void assertWarns(String words, Result result) {
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains(words)), result.warnings()::toString);
    }

    /** {@code *} stands for all. */
    private static <T extends Node> List<T> nodes(Network network, Class<T> kind, String names) {
        return Networks.nodes(network, kind).stream()
                .filter(node -> names.equals("*") || List.of(names.split(",")).contains(node.getName()))
                .toList();
    }
}
