package org.crosspoint.exchange.routes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;

/** Routes as the cells of an editor or a spreadsheet, read and written by the rules of their CSV file. */
public final class RouteCells {
    /** The columns of a block of cells that comes without headings. */
    public static final List<String> HEADINGS = List.of("switch", "source", "destination", "path", "weight", "class");

    private static final Pattern PLACE = Pattern.compile("^clipboard:(\\d+)");
    private static final int NEEDED_COLUMNS = HEADINGS.indexOf("path") + 1;

    private RouteCells() {}

    /** Such as {@code S0 > S1}: where the row applies, and then its steps. */
    public static String path(RouteEntry row) {
        return isWhole(row)
                ? Stream.concat(Stream.of(start(row)), row.getLinks().stream().map(RouteTableWriter::step))
                        .collect(Collectors.joining(" > "))
                : "";
    }

    /** The name of the node at which a row applies; empty if it has no link. */
    public static String start(RouteEntry row) {
        return isWhole(row) ? Names.of(row.getLinks().get(0).getSource().getNode()) : "";
    }

    /** @throws InputException unless the text names nodes or links that follow each other */
    public static List<Link> links(Network network, String path) {
        List<List<Link>> found = new RoutePaths(new RouteNames(network, 0, new Notes()))
                .path(Optional.empty(), Optional.empty(), path.strip());
        if (found.isEmpty()) {
            throw new InputException("a path has at least two nodes, as in S0 > S1");
        }
        return found.get(0);
    }

    /** The rows under their headings, with tabs between the cells. */
    public static String text(List<RouteEntry> rows) {
        if (!rows.stream().allMatch(RouteCells::isWhole)) {
            throw new InputException("A row has no path. Give it one, or remove it.");
        }
        return RouteTableWriter.text(rows, "\t");
    }

    /**
     * New rows for pasted cells.
     *
     * @param remarks hears of what had to be assumed or left out
     */
    public static List<RouteEntry> rows(Network network, String pasted, Consumer<String> remarks) {
        var input = new InputText(Path.of("clipboard"), pasted.lines().collect(Collectors.joining("\n")));
        if (input.text().isBlank()) {
            throw new InputException("The clipboard holds no rows. Copy some from a spreadsheet first.");
        }
        var notes = new Notes();
        boolean hasHeadings = RouteColumns.areIn(input, Map.of());
        try {
            List<RouteEntry> rows =
                    RouteTableReader.read(hasHeadings ? input : headed(input), network, Map.of(), 0, notes);
            notes.toList().forEach(remarks);
            return rows;
        } catch (InputException e) {
            throw new InputException(
                    PLACE.matcher(e.getMessage())
                            .replaceFirst(place ->
                                    "Pasted row " + (Integer.parseInt(place.group(1)) - (hasHeadings ? 0 : 1))),
                    e);
        }
    }

    /** Three cells could be switch, destination and next hop as well as source, destination and path. */
    private static InputText headed(InputText input) {
        int width = input.lines().stream()
                .mapToInt(line -> line.split("\t", -1).length)
                .max()
                .orElse(0);
        if (width < NEEDED_COLUMNS || width > HEADINGS.size()) {
            throw new InputException("Copy the rows with their headings, such as switch, destination and next. Without"
                    + " headings they need the columns " + String.join(", ", HEADINGS)
                    + ", of which the last two may be left off.");
        }
        return new InputText(input.file(), String.join("\t", HEADINGS.subList(0, width)) + "\n" + input.text());
    }

    private static boolean isWhole(RouteEntry row) {
        return !row.getLinks().isEmpty()
                && row.getLinks().stream().allMatch(link -> link.getSource() != null && link.getTarget() != null);
    }
}
