package org.crosspoint.diagram;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.settings.Settings;

/** A generated network with made-up figures, so that pictures can be tested without a solver. */
public record Figured(Network network, Result result) {
    /** Efficiency rises evenly from 48% to 68%. Link 0 is 90% busy, on two channels; the others are 42% busy. */
    public static Figured of(String generated) {
        return of(Settings.generate(generated));
    }

    public static Figured of(Network network) {
        Scenario scenario = Scenario.of(network);
        Graph graph = scenario.graph();
        var builder = new ResultBuilder("made-up", scenario);
        int last = graph.processors().size() - 1;
        for (int i = 0; i <= last; i++) {
            builder.processor(i).put(Metrics.EFFICIENCY, 0.48 + 0.2 * i / last);
        }
        graph.memories()
                .forEach(memory -> builder.memory(memory.index())
                        .put(Metrics.UTILIZATION, 0.25)
                        .put(Metrics.WAITING_TIME, 1.5));
        graph.links()
                .forEach(link -> builder.link(link.index())
                        .put(Metrics.UTILIZATION, link.index() == 0 ? 0.9 : 0.42)
                        .put(Metrics.WAITING_TIME, 12.25, 0.5));
        builder.channel(0, "high").put(Metrics.UTILIZATION, 0.6);
        builder.channel(0, "low").put(Metrics.UTILIZATION, 0.3);
        return new Figured(network, builder.build(Status.SOLVED));
    }

    public Element element(String name) {
        return Networks.byName(network).get(name);
    }

    public Scene scene() {
        return Scene.of(network, result, DiagramOptions.DEFAULT);
    }
}
