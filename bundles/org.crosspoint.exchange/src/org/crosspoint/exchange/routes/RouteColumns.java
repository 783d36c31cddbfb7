package org.crosspoint.exchange.routes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.Header;
import org.crosspoint.exchange.support.Heading;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.support.Sheet;
import org.crosspoint.model.value.InputException;

/**
 * The columns of a routing table.
 *
 * @param at where a row applies; empty if its path says
 * @param way the next hop or the path
 */
public record RouteColumns(
        Optional<Heading> at,
        Optional<Heading> source,
        Heading destination,
        Heading way,
        boolean wholePaths,
        Optional<Heading> weight,
        Optional<Heading> classes) {
    private static final Set<String> AT = Heading.wordsOf("switch router node at current cur here");
    private static final Set<String> NEXT = Heading.wordsOf("next nexthop via outport outlink");
    private static final Set<String> OUTPUT = Heading.wordsOf("out output egress");
    private static final Set<String> OF_NEXT = Heading.wordsOf("hop switch router node link port id name");
    private static final Set<String> PATH = Heading.wordsOf("path route");
    private static final Set<String> WEIGHT = Heading.wordsOf("weight share probability prob fraction");
    private static final Set<String> CLASS = Heading.wordsOf("class classes layer");
    private static final Set<String> OF_CLASS = Heading.wordsOf("vc virtual channel");
    private static final Set<String> OF_TRAFFIC =
            Heading.wordsOf("rate pir bandwidth bw bytes flits packets volume throughput time timestamp cycle");
    private static final int LINES_SAMPLED = 60;

    /** Whether a CSV file says where messages go next, and not how many there are. */
    public static boolean areIn(InputText input, Map<String, String> mapping) {
        if (mapping.containsKey("amount") || mapping.containsKey("next") || mapping.containsKey("path")) {
            return !mapping.containsKey("amount");
        }
        List<Heading> headings;
        try {
            String start = input.text().lines().limit(LINES_SAMPLED).collect(Collectors.joining("\n"));
            headings = Heading.of(new Sheet(new InputText(input.file(), start), new Notes())
                    .rows()
                    .get(0));
        } catch (InputException noTable) {
            return false;
        }
        boolean atSwitches = headings.stream().anyMatch(RouteColumns::isAt);
        return headings.stream().anyMatch(heading -> heading.hasAny(Heading.DESTINATION))
                && headings.stream().noneMatch(heading -> heading.hasAny(OF_TRAFFIC))
                && headings.stream()
                        .anyMatch(heading -> isNext(heading) || isPath(heading) || atSwitches && isExit(heading));
    }

    static RouteColumns of(Header header, Notes notes) {
        header.requireRoles(List.of("switch", "source", "destination", "next", "path", "weight", "class"));
        Optional<Heading> path = header.take("path", List.of(RouteColumns::isPath));
        Optional<Heading> way = path.or(() -> header.take("next", List.of(RouteColumns::isNext, RouteColumns::isExit)));
        Optional<Heading> destination = header.takeNode("destination", Heading.DESTINATION, "memory");
        Optional<Heading> source = header.takeNode("source", Heading.SOURCE, "processor");
        Optional<Heading> at = header.take("switch", List.of(RouteColumns::isAt));
        if (way.isEmpty() || destination.isEmpty() || path.isEmpty() && at.isEmpty() && source.isEmpty()) {
            throw header.error("a routing table has the header switch,destination,next or source,destination,path.");
        }
        if (path.isEmpty() && at.isEmpty()) {
            notes.keep("The routing table has no column of switches, so " + source.get()
                    + " is taken to be where a message is, wherever it started.");
            at = source;
            source = Optional.empty();
        }
        var columns = new RouteColumns(
                at,
                source,
                destination.get(),
                way.get(),
                path.isPresent(),
                header.take("weight", List.of(heading -> heading.means(WEIGHT, Set.of()))),
                header.take("class", List.of(heading -> heading.means(CLASS, OF_CLASS))));
        header.noteTaken(notes);
        notes.keepList(
                "Left out these columns of the routing table",
                header.left().stream().map(Heading::text).toList());
        return columns;
    }

    private static boolean isAt(Heading heading) {
        return heading.means(AT, Set.of("id", "name", "number"));
    }

    private static boolean isNext(Heading heading) {
        return heading.means(NEXT, OF_NEXT) || heading.means(OUTPUT, OF_NEXT);
    }

    private static boolean isExit(Heading heading) {
        return heading.means(Set.of("port", "link"), Set.of("name"));
    }

    private static boolean isPath(Heading heading) {
        return heading.means(PATH, Set.of("nodes", "switches", "routers", "links"));
    }
}
