package org.crosspoint.ui.exchange.streams;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.model.Arbitration;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.controls.StateText;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;

/** The one thing most worth saying above the table, with the setting that it calls for if there is one. */
record StreamAdvice(Icon icon, String text, String setting) {
    /** How the remedy for too few channels names the number, which depends on the classes and on the routing. */
    private static final Pattern CHANNELS =
            Pattern.compile("Set virtualChannels(?: or nodeChannels)? to (\\d+) or more");

    static StreamAdvice of(NetworkSession session, List<TrafficStream> streams, Optional<StreamVerdict> selected) {
        Network network = session.network();
        if (streams.isEmpty()) {
            String scales =
                    (network.getClock() == null ? "clock=1GHz " : "") + (network.getWidth() == null ? "width=128" : "");
            return scales.isEmpty()
                    ? new StreamAdvice(
                            Icon.NOTE,
                            "Add a stream, or paste rows from a spreadsheet. The workload then sends only its streams.",
                            "")
                    : new StreamAdvice(
                            Icon.NOTE,
                            "GB/s and ns need the network's clock and width, which are in Properties.",
                            scales.strip());
        }
        if (session.state() instanceof AnalysisState.Stopped stopped) {
            Matcher channels = CHANNELS.matcher(stopped.reason());
            boolean helps = channels.find() && network.getVirtualChannels() < Integer.parseInt(channels.group(1));
            return helps
                    ? new StreamAdvice(
                            Icon.ERROR,
                            "Each class needs virtual channels of its own.\n" + stopped.reason(),
                            "virtualChannels=" + channels.group(1))
                    : new StreamAdvice(Icon.ERROR, stopped.reason(), "");
        }
        return unreadClasses(network, streams).orElseGet(() -> outcome(session.state(), selected));
    }

    private static Optional<StreamAdvice> unreadClasses(Network network, List<TrafficStream> streams) {
        boolean arbitrated = network.getArbitration() != Arbitration.ROUND_ROBIN
                || network.getNodes().stream()
                        .anyMatch(node -> node instanceof Switch at && at.isSetArbitration()
                                || node instanceof Memory memory && memory.isSetArbitration());
        List<TrafficClass> used = streams.stream()
                .map(TrafficStream::getTrafficClass)
                .filter(Objects::nonNull)
                .toList();
        if (!arbitrated && used.stream().anyMatch(one -> one.getPriority() != 0)) {
            return Optional.of(new StreamAdvice(
                    Icon.WARNING, "Round robin takes no notice of priorities.", "arbitration=priority"));
        }
        return !arbitrated && used.stream().anyMatch(one -> one.getWeight() != 1)
                ? Optional.of(new StreamAdvice(
                        Icon.WARNING, "Round robin takes no notice of weights.", "arbitration=weighted"))
                : Optional.empty();
    }

    private static StreamAdvice outcome(AnalysisState state, Optional<StreamVerdict> selected) {
        if (selected.isPresent()) {
            return new StreamAdvice(
                    selected.get().holds() ? Icon.SOLVED : selected.get().fails() ? Icon.ERROR : Icon.NOTE,
                    selected.get().full().replace("\n", "; ") + ".",
                    "");
        }
        if (state instanceof AnalysisState.Done done
                && !done.figures().verdicts().isEmpty()) {
            StateText met = StateText.of(done.figures().verdicts());
            return new StreamAdvice(
                    met.icon(),
                    met.text() + ". Select a stream to see its routes, and in Properties where its time goes.",
                    "");
        }
        StateText plain = StateText.of(state);
        return new StreamAdvice(plain.icon(), plain.text(), "");
    }
}
