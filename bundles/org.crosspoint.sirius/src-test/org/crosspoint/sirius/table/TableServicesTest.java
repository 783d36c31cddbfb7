package org.crosspoint.sirius.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The table of links for a made-up result. */
class TableServicesTest {
    private final Network network = Settings.generate("mesh radix=2");
    private final TableServices table = new TableServices();
    private Result result;

    @BeforeEach
    void analyse() {
        var builder = new ResultBuilder("made-up", Scenario.of(network));
        builder.link(0).put(Metrics.WAITING_TIME, 10.25);
        builder.link(1).put(Metrics.WAITING_TIME, 9.5);
        builder.link(2).put(Metrics.WAITING_TIME, 0.000012345678);
        builder.link(3).put(Metrics.WAITING_TIME, 100);
        result = builder.build(Status.SOLVED);
        TableFigures.of(network).follow(() -> result);
    }

    @Test
    void cellsSortAsTextInTheOrderOfTheirNumbers() {
        assertEquals(List.of("  0.00001235", "  9.5", " 10.25", "100"), cells());
        assertEquals("Waiting time (cycles)", table.columnTitle(network, "LINK", "waitingTime"));
    }

    @Test
    void aLineNamesItsSolverAndLosesItsFiguresWithTheResult() {
        Element link =
                Networks.byName(network).get(result.elements().get(0).element().name());
        assertEquals("made-up", table.solver(link));
        result = null;
        assertEquals(List.of(), cells());
        assertEquals("", table.solver(link));
    }

    private List<String> cells() {
        return network.getLinks().stream()
                .map(link -> table.figure(link, "waitingTime"))
                .filter(cell -> !cell.isEmpty())
                .sorted()
                .toList();
    }
}
