package org.crosspoint.exchange.floogen;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.Port;

/** The first five ports of a router, in the order of their numbers. */
enum Direction {
    NORTH(0, 1),
    EAST(1, 0),
    SOUTH(0, -1),
    WEST(-1, 0),
    EJECT(0, 0);

    private static final int HIGHEST_PORT = 1023;

    private final int x;
    private final int y;

    Direction(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** The number of a port that is given by its name or number. */
    static int portOf(YamlValue value) {
        return value.text().matches("-?\\d.*")
                ? value.whole(0, HIGHEST_PORT)
                : valueOf(value.oneOf("North East South West Eject").toUpperCase(Locale.ROOT))
                        .ordinal();
    }

    static String portName(int number) {
        return number < values().length ? values()[number].name().toLowerCase(Locale.ROOT) : "p" + number;
    }

    /** The side of a router on which a port lies. */
    static Optional<Direction> of(Port port) {
        return Stream.of(values())
                .filter(side -> side.name().equalsIgnoreCase(port.getName()))
                .findFirst();
    }

    Place from(Place router) {
        return new Place(router.x() + x, router.y() + y);
    }
}
