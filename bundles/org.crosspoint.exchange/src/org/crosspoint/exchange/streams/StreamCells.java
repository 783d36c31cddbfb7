package org.crosspoint.exchange.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.exchange.traffic.NodeLabels;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.settings.TransactionText;

/** Puts the cells that hold names and lists into a stream. Its errors do not name their place. */
final class StreamCells {
    /** The fields of a transaction before the classes of its request and reply. */
    private static final int NUMBERS = 4;

    /** Of one name in a list that only spaces divide. */
    private static final int MOST_WORDS = 8;

    private static final java.util.regex.Pattern FLOW =
            java.util.regex.Pattern.compile("\\G[\\s;]*([^>;]+?)\\s*>\\s*([^>;]+?)\\s*:\\s*([^\\s;:]+)(?=[\\s;]|$)");

    private final NodeLabels nodes;
    private final NewTraffic traffic;
    private final Network network;

    StreamCells(NodeLabels nodes, NewTraffic traffic, Network network) {
        this.nodes = nodes;
        this.traffic = traffic;
        this.network = network;
    }

    List<Processor> sources(String cell) {
        return names(cell).map(nodes::source).distinct().toList();
    }

    List<Memory> destinations(String cell) {
        return names(cell).map(nodes::destination).distinct().toList();
    }

    List<Flow> flows(String cell) {
        var flows = new ArrayList<Flow>();
        Matcher flow = FLOW.matcher(cell);
        int end = 0;
        while (flow.find()) {
            flows.add(NewTraffic.flow(
                    nodes.source(flow.group(1)), nodes.destination(flow.group(2)), Numbers.parse(flow.group(3))));
            end = flow.end();
        }
        if (!cell.substring(end).matches("[\\s;]*")) {
            throw new InputException(
                    InputText.quote(cell.substring(end).strip()) + " is not a flow. Write SOURCE>DESTINATION:WEIGHT.");
        }
        return flows;
    }

    List<Transaction> transactions(String cell) {
        var mix = new ArrayList<Transaction>();
        for (String text : cell.split("\\s*[,;]\\s*")) {
            List<String> fields = List.of(text.split(":", -1));
            boolean classes = fields.size() == NUMBERS + 2;
            Transaction kind = TransactionText.parse(
                            classes ? String.join(":", fields.subList(0, NUMBERS)) : text, network)
                    .get(0);
            if (classes) {
                kind.setRequestClass(traffic.classOrNone(fields.get(NUMBERS)));
                kind.setReplyClass(traffic.classOrNone(fields.get(NUMBERS + 1)));
            }
            mix.add(kind);
        }
        return mix;
    }

    /** A list is divided at its marks and then at its spaces, as far as the parts are not names already. */
    private Stream<String> names(String cell) {
        return divided(cell, "[;\\n]").flatMap(part -> divided(part, "[,|]")).flatMap(this::words);
    }

    private Stream<String> divided(String text, String marks) {
        return nodes.isName(text)
                ? Stream.of(text)
                : Stream.of(text.split(marks)).map(String::strip).filter(part -> !part.isEmpty());
    }

    /** Takes the longest name each time, since names may hold spaces. */
    private Stream<String> words(String text) {
        if (nodes.isName(text)) {
            return Stream.of(text);
        }
        List<String> words = List.of(text.split("\\s+"));
        var names = new ArrayList<String>();
        int start = 0;
        while (start < words.size()) {
            int end = Math.min(words.size(), start + MOST_WORDS);
            while (end > start + 1 && !nodes.isName(String.join(" ", words.subList(start, end)))) {
                end--;
            }
            names.add(String.join(" ", words.subList(start, end)));
            start = end;
        }
        return names.stream();
    }
}
