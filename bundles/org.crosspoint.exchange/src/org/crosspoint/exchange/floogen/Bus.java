package org.crosspoint.exchange.floogen;

import java.util.Locale;

/** The two kinds of AXI traffic. A network of the type {@code axi} has only the narrow one. */
enum Bus {
    NARROW,
    WIDE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
