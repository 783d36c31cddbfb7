package org.crosspoint.exchange.traffic;

import java.util.Optional;
import org.crosspoint.exchange.support.Sheet;
import org.crosspoint.model.value.InputException;

/** Brings amounts that have units of their own to one unit: that of their heading, or else that of the first. */
final class Bandwidths {
    private final boolean headed;
    private Optional<DataUnit> unit;
    private boolean anyBare;

    Bandwidths(Optional<DataUnit> ofHeading) {
        unit = ofHeading;
        headed = ofHeading.isPresent();
    }

    Optional<DataUnit> unit() {
        return unit;
    }

    /** What a cell's number is multiplied by. */
    double factorOf(String cell) {
        Optional<DataUnit> own =
                DataUnit.of(cell.substring(Sheet.withoutUnit(cell).length()));
        anyBare |= own.isEmpty();
        unit = unit.or(() -> own);
        if (anyBare && unit.isPresent() && !headed) {
            throw new InputException("some amounts have a unit and others have none. Give one to all of them.");
        }
        return own.map(given -> given.bytesPerSecond() / unit.orElseThrow().bytesPerSecond())
                .orElse(1.0);
    }

    /** A cell without its unit, if that is one of a data rate. */
    static String number(String cell) {
        String number = Sheet.withoutUnit(cell);
        return DataUnit.of(cell.substring(number.length())).isPresent() ? number : cell;
    }
}
