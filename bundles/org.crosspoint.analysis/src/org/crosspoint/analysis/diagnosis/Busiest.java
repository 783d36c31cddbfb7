package org.crosspoint.analysis.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Bottleneck.Cause;
import org.crosspoint.topology.graph.ElementRef;

/** Names the link or memory with the highest load, where there are no delays to go by. */
record Busiest(Loads loads) {
    Optional<Bottleneck> farFromItsLimit() {
        var wording = new Wording(loads.readings());
        return of(
                memory -> withoutRemedy(
                        MemoryFindings.refs(new MemoryFindings(loads).equalsOf(memory)),
                        wording.use(memory.ref(), memory.load()) + ": nothing is near its limit",
                        Cause.NONE),
                link -> withoutRemedy(
                        LinkFindings.refs(new LinkFindings(loads).equallyBusy(link)),
                        wording.use(link.ref(), link.load()) + ": nothing is near its limit",
                        Cause.NONE));
    }

    /** In a deflection network nothing waits for a link, and no setting widens one. */
    Optional<Bottleneck> withoutBuffers() {
        if (!loads.readings().isSaturated() && loads.highestStrain() < Suspects.LIGHT_LOAD) {
            return farFromItsLimit();
        }
        return of(
                new MemoryFindings(loads)::of,
                link -> withoutRemedy(
                        LinkFindings.refs(new LinkFindings(loads).equallyBusy(link)),
                        new Wording(loads.readings()).use(link.ref(), link.load())
                                + ": packets that find it taken are deflected or held back",
                        Cause.BANDWIDTH));
    }

    private Optional<Bottleneck> of(Function<MemoryLoad, Bottleneck> ofMemory, Function<LinkLoad, Bottleneck> ofLink) {
        return Suspect.worstOf(Stream.concat(
                loads.memories().stream().map(memory -> new Suspect(memory.load(), () -> ofMemory.apply(memory))),
                loads.links().stream().map(link -> new Suspect(link.load(), () -> ofLink.apply(link)))));
    }

    private Bottleneck withoutRemedy(List<ElementRef> equals, String reason, Cause cause) {
        return Wording.finding(
                equals, reason, cause, new Remedy(loads.scenario().graph()));
    }
}
