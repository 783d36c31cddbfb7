package org.crosspoint.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.XpnetFactory;

/** Small networks with one contested link, and classes for their transactions. */
final class Fabrics {
    private Fabrics() {}

    /** Each processor sends to a memory of its own, all over the link S0-S1. */
    static Network dumbbell(int pairs, String settings) {
        var drawing = new Drawing().path("S0", "S1");
        for (int i = 0; i < pairs; i++) {
            drawing.path("P" + i, "S0").path("S1", "M" + i);
        }
        Drawing.flows(
                drawing.network(),
                IntStream.range(0, pairs).mapToObj(i -> "P" + i + ">M" + i).toArray(String[]::new));
        return Runs.with(drawing.network(), settings);
    }

    /** Gives the transactions their classes, in order: a name, or those of request and reply as {@code ask/answer}. */
    static Network withClasses(Network network, String names, String settings) {
        Map<String, TrafficClass> made = new HashMap<>();
        List<Transaction> mix = network.getWorkloads().get(0).getTransactions();
        String[] ofTransaction = names.split(" ");
        for (int i = 0; i < ofTransaction.length; i++) {
            String[] both = ofTransaction[i].split("/");
            mix.get(i).setRequestClass(made.computeIfAbsent(both[0], name -> newClass(network, name)));
            mix.get(i).setReplyClass(made.computeIfAbsent(both[both.length - 1], name -> newClass(network, name)));
        }
        return Runs.with(network, settings);
    }

    static double ofClass(Result result, String link, String name, Metric metric) {
        return result.elementNamed(link)
                .orElseThrow()
                .channels()
                .get("class " + name)
                .value(metric);
    }

    private static TrafficClass newClass(Network network, String name) {
        TrafficClass made = XpnetFactory.eINSTANCE.createTrafficClass();
        made.setId(name);
        made.setName(name);
        network.getClasses().add(made);
        return made;
    }
}
