package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** A row of a routing table in a comment: source, destination, links, weight and channel classes. */
final class RouteText {
    static final String NAME = "route";

    private RouteText() {}

    /** @param names gives the name that import will give to each element */
    static String of(RouteEntry row, UnaryOperator<String> names) {
        return String.join(
                ",",
                row.getSource() == null ? "" : names.apply(Names.of(row.getSource())),
                names.apply(Names.of(row.getDestination())),
                row.getLinks().stream().map(Names::of).map(names).collect(Collectors.joining(" ")),
                Numbers.exact(row.getWeight()),
                row.getChannelClasses().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    static RouteEntry parse(String text, Map<String, Element> elements) {
        String[] fields = text.split(",", -1);
        if (fields.length != 5) {
            throw new InputException(
                    InputText.quote(text) + " is not a route. Write SOURCE,DESTINATION,LINKS,WEIGHT,CLASSES.");
        }
        RouteEntry row = XpnetFactory.eINSTANCE.createRouteEntry();
        if (!fields[0].isBlank()) {
            row.setSource(find(fields[0], Node.class, elements));
        }
        row.setDestination(find(fields[1], Node.class, elements));
        words(fields[2]).forEach(name -> row.getLinks().add(find(name, Link.class, elements)));
        row.setWeight(Numbers.parse(fields[3]));
        words(fields[4]).forEach(word -> row.getChannelClasses().add(Numbers.parseWhole(word)));
        return row;
    }

    private static List<String> words(String field) {
        return Stream.of(field.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }

    private static <T> T find(String name, Class<T> kind, Map<String, Element> elements) {
        Element element = elements.get(name.strip());
        if (!kind.isInstance(element)) {
            throw new InputException("a route names " + InputText.quote(name) + ", but there is no such "
                    + (kind == Link.class ? "link" : "node"));
        }
        return kind.cast(element);
    }
}
