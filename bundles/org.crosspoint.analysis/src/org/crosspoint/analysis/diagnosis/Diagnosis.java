package org.crosspoint.analysis.diagnosis;

import java.util.Optional;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.Scenario;

/**
 * Names the element whose improvement helps most, with the cause and a remedy. It reads only the scenario and the
 * figures, so it is the same for every model and the simulator.
 */
public final class Diagnosis {
    private final Loads loads;
    private final ClosedSources closed;

    private Diagnosis(Scenario scenario, Result result) {
        var readings = new Readings(result);
        loads = Loads.of(new Requests(scenario, readings));
        closed = new ClosedSources(scenario, readings);
    }

    /** The solver's own bottleneck stands if there are no figures to go by, as in a deadlock. */
    public static Optional<Bottleneck> of(Scenario scenario, Result result) {
        if (!result.status().isAnswer() || result.bottleneck().isEmpty()) {
            return result.bottleneck();
        }
        return new Diagnosis(scenario, result).find().or(result::bottleneck);
    }

    private Optional<Bottleneck> find() {
        if (loads.scenario().fabric().switching() == Switching.DEFLECTION) {
            return new Busiest(loads).withoutBuffers();
        }
        if (loads.readings().isSaturated()) {
            Delays queues = Delays.nearSaturation(loads);
            return new Suspects(loads, queues, queues).worst();
        }
        Delays delays = Delays.ofAll(loads);
        if (hasOpenStreamsBesideClosed()) {
            var ofOpen = new Suspects(loads, delays, Delays.ofOpenStreams(loads));
            if (!ofOpen.areAllIdle()) {
                return ofOpen.worst();
            }
        }
        var suspects = new Suspects(loads, delays, delays);
        if (!closed.isEmpty()) {
            return ofClosed(suspects);
        }
        return suspects.areAllIdle() ? new Busiest(loads).farFromItsLimit() : suspects.worst();
    }

    private boolean hasOpenStreamsBesideClosed() {
        return !closed.isEmpty()
                && !loads.readings().result().passages().isEmpty()
                && loads.scenario().load().streams().stream().anyMatch(stream -> stream.rate() > 0);
    }

    /** Sets the throughput that twice the requests would bring against that which the worst element costs. */
    private Optional<Bottleneck> ofClosed(Suspects suspects) {
        if (closed.neverStall()) {
            return Optional.of(closed.ownPace());
        }
        double population = closed.population();
        // In a balanced network the waits grow in proportion to the population.
        double balanced = 2 / (1 + Math.min(1, suspects.congestion() / population));
        double byRequests = Math.min(balanced, 1 / loads.fullest());
        Optional<Bottleneck> hardware = suspects.worst();
        double saved = hardware.map(suspects::chargeOf).orElse(0.0) / population;
        double byHardware = 1 / (1 - Math.min(0.5, saved));
        return byRequests > Math.min(byHardware, closed.room()) ? Optional.of(closed.tooFewOutstanding()) : hardware;
    }
}
