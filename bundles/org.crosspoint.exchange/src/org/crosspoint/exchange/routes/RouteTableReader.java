package org.crosspoint.exchange.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.Header;
import org.crosspoint.exchange.support.Heading;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.support.Sheet;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;

/** Reads CSV as the rows of a network's routing table: by destination or by pair, with next hops or whole paths. */
public final class RouteTableReader {
    private static final Set<String> ANY_SOURCE = Set.of("", "*", "-");
    private static final Set<String> ARRIVED = Set.of("", "-", "local", "eject", "self", "-1");

    private final Sheet sheet;
    private final RouteColumns columns;
    private final RouteNames names;

    private RouteTableReader(Sheet sheet, RouteColumns columns, RouteNames names) {
        this.sheet = sheet;
        this.columns = columns;
        this.names = names;
    }

    /**
     * New rows that refer to the network's elements.
     *
     * @param mapping the heading of each column that the user has named
     * @param firstId the number of the first node
     */
    public static List<RouteEntry> read(
            InputText input, Network network, Map<String, String> mapping, int firstId, Notes notes) {
        var sheet = new Sheet(input, notes);
        var header = new Header(input, sheet.rows().get(0), mapping);
        var reader =
                new RouteTableReader(sheet, RouteColumns.of(header, notes), new RouteNames(network, firstId, notes));
        var entries = new ArrayList<RouteEntry>();
        for (Sheet.Row row : sheet.rows()) {
            sheet.requireWithinFirstRow(row);
            if (!header.isRepeatedBy(row)) {
                double weight = reader.weight(row);
                entries.addAll(input.at(row.line(), () -> reader.entries(row, weight)));
            }
        }
        notes.keepList(
                "The routing table has no weight, so 1 is taken, on",
                sheet.rows().stream()
                        .filter(row -> reader.columns.weight().isPresent()
                                && cell(row, reader.columns.weight()).isEmpty())
                        .map(row -> "line " + row.line())
                        .toList());
        if (entries.isEmpty()) {
            throw input.error("the routing table has no routes.");
        }
        return entries;
    }

    private double weight(Sheet.Row row) {
        return cell(row, columns.weight())
                .map(text -> sheet.amount(text, row.line()))
                .orElse(1.0);
    }

    private static Optional<String> cell(Sheet.Row row, Optional<Heading> column) {
        return column.map(heading -> row.cell(heading.column())).filter(text -> !text.isEmpty());
    }

    private List<RouteEntry> entries(Sheet.Row row, double weight) {
        Node destination = names.end(
                cell(row, Optional.of(columns.destination()))
                        .orElseThrow(() -> new InputException("the row has no destination")),
                columns.destination(),
                false);
        Optional<Node> source = cell(row, columns.source())
                .filter(text -> !ANY_SOURCE.contains(text) || names.find(text).isPresent())
                .map(text -> names.end(text, columns.source().orElseThrow(), true));
        Optional<Node> at = cell(row, columns.at()).map(names::node);
        String way = row.cell(columns.way().column());
        List<List<Link>> choices = columns.wholePaths()
                ? new RoutePaths(names).path(at, source, way)
                : nextLinks(at.orElseThrow(() -> new InputException("the row has no switch")), way, destination);
        var entries = new ArrayList<RouteEntry>();
        for (List<Link> links : choices) {
            RouteEntry entry = XpnetFactory.eINSTANCE.createRouteEntry();
            source.ifPresent(entry::setSource);
            entry.setDestination(destination);
            entry.getLinks().addAll(links);
            entry.setWeight(weight / choices.size());
            cell(row, columns.classes()).ifPresent(text -> setClasses(entry, text));
            entries.add(entry);
        }
        return entries;
    }

    private static void setClasses(RouteEntry entry, String text) {
        new Parameter(XpnetPackage.Literals.ROUTE_ENTRY__CHANNEL_CLASSES).set(entry, text);
        int count = entry.getChannelClasses().size();
        if (count > 1 && count != entry.getLinks().size()) {
            throw new InputException("there are " + count + " classes for "
                    + entry.getLinks().size() + " links. Give one for all, or one for each");
        }
    }

    /** One for each parallel link, or none if the message has arrived. */
    private List<List<Link>> nextLinks(Node at, String text, Node destination) {
        Optional<Element> port = names.find(Names.of(at) + "." + text).or(() -> portByInitial(at, text));
        boolean stays = port.isEmpty()
                && (names.find(text).isEmpty() && ARRIVED.contains(text.toLowerCase(Locale.ROOT))
                        || isPortColumn() && text.equalsIgnoreCase("L")
                        || !isPortColumn() && names.step(text) == at);
        if (stays && RouteNames.switchesOf(destination).contains(at)) {
            return List.of();
        }
        if (stays) {
            throw new InputException("the row leads nowhere, but " + Names.of(destination) + " is not at "
                    + Names.of(at) + ". Give its next hop");
        }
        if (port.isEmpty() && isPortColumn() && !(names.find(text).orElse(at) instanceof Port)) {
            throw new InputException(Names.describe(at) + " has no port " + InputText.quote(text) + ", and each tool"
                    + " numbers ports in its own way. Give the next switch, or one of "
                    + at.getPorts().stream().map(Port::getName).collect(Collectors.joining(", ")));
        }
        Element next = isPortColumn() || names.find(text).isEmpty()
                ? port.orElseGet(() -> names.step(text))
                : names.step(text);
        return RoutePaths.links(at, next).stream().map(List::of).toList();
    }

    /** In a column of ports, N, E, S and W stand for the points of the compass. */
    private Optional<Element> portByInitial(Node at, String text) {
        return Stream.of("north", "east", "south", "west")
                .filter(point -> isPortColumn() && text.equalsIgnoreCase(point.substring(0, 1)))
                .findFirst()
                .flatMap(point -> names.find(Names.of(at) + "." + point));
    }

    private boolean isPortColumn() {
        return columns.way().hasAny(Set.of("port", "outport"))
                || columns.way().words().equals(List.of("output"));
    }
}
