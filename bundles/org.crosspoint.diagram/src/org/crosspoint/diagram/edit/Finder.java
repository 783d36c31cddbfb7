package org.crosspoint.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Note;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Groups;

/** Finds nodes, groups, streams and links by their names, and notes by their text, in any case. */
public final class Finder {
    private Finder() {}

    /** The whole matches, then those that start with the text, then those that hold it. Everything for no text. */
    public static List<Element> find(Network network, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<List<Element>> byRank = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Stream.of(
                        Groups.all(network),
                        network.getNodes(),
                        StreamEnds.streams(network),
                        network.getNotes(),
                        network.getLinks())
                .flatMap(List::stream)
                .forEach(element -> {
                    String own = textOf(element).toLowerCase(Locale.ROOT);
                    if (own.contains(wanted)) {
                        byRank.get(own.equals(wanted) ? 0 : own.startsWith(wanted) ? 1 : 2)
                                .add(element);
                    }
                });
        return byRank.stream().flatMap(List::stream).toList();
    }

    /** What shows a match on the diagram: itself, or for a stream the nodes at its ends. */
    public static List<Element> drawn(Element match) {
        if (!(match instanceof TrafficStream stream)) {
            return List.of(match);
        }
        return Stream.concat(
                        StreamEnds.of(stream),
                        stream.getFlows().stream().flatMap(flow -> flow.eCrossReferences().stream()))
                .map(Element.class::cast)
                .distinct()
                .toList();
    }

    private static String textOf(Element element) {
        return element instanceof Note note
                ? Objects.requireNonNullElse(note.getText(), "").replace('\n', ' ')
                : Names.of(element);
    }
}
