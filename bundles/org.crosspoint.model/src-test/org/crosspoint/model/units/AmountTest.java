package org.crosspoint.model.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountTest {
    private static final Units UNITS = new Units(OptionalDouble.of(1.2e9), OptionalInt.of(128));

    @ParameterizedTest
    @CsvSource({
        "cycles, 20ns, 24",
        "cycles, 2.5 ns, 3",
        "cycles, 0.1us, 120",
        "cycles, 0.1\u00b5s, 120",
        "cycles, 0.1\u00a0\u03bcs, 120",
        "cycles, 2500ps, 3",
        "cycles, 1ms, 1200000",
        "cycles, 1e-8s, 12",
        "cycles, 7 cycles, 7",
        "cycles, 1e3, 1000",
        "flits, 64B, 4",
        "flits, 64b, 0.5",
        "flits, 256 bits, 2",
        "flits, 32 bytes, 2",
        "flits, 1KiB, 64",
        "flits, 2kB, 125",
        "flits, 2KB, 125",
        "flits, 3flits, 3",
        "bits, 16B, 128",
        "hertz, 1.2GHz, 1200000000",
        "hertz, 800 mhz, 800000000",
        "bytes per second, 12.8GB/s, 12800000000",
        "bytes per second, 1GiB/s, 1073741824",
        "bytes per second, 100Gb/s, 12500000000",
        "bytes per second, 100 Gbps, 12500000000",
        "bytes per second, 8Gbit/s, 1000000000",
        "bytes per second, 2B/ns, 2000000000",
        "bytes per second, 4B/cycle, 4800000000",
        "bytes per second, 0.5flits/cycle, 9600000000",
        "messages per cycle, 6/us, 0.005",
        "messages per cycle, 6 per \u00b5s, 0.005",
        "messages per cycle, 12M/s, 0.01"
    })
    void convertsExactly(String unit, String text, double expected) {
        assertEquals(expected, read(unit, text, UNITS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cycles           | 20nz   | 'nz' is not a known unit; x takes a time
            cycles           | 64B    | '64B' is a size, but x takes a time
            cycles           | 1,5ns  | decimal point
            cycles           | ns     | not a number
            hertz            | 5mHz   | not a known unit
            hertz            | 2GB/s  | is a data rate, but x takes a frequency
            bytes per second | 2GB    | is a size, but x takes a data rate
            bytes per second | 2gb/s  | B is a byte and b a bit
            """)
    void refusesWhatIsNotAValue(String unit, String text, String message) {
        var refusal = assertThrows(InputException.class, () -> read(unit, text, UNITS));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"cycles, 20ns, clock", "flits, 64B, width", "bytes per second, 1flit/cycle, clock and width"})
    void saysWhatTheNetworkLacks(String unit, String text, String lacking) {
        var refusal = assertThrows(InputException.class, () -> read(unit, text, Units.NONE));
        assertTrue(refusal.getMessage().contains("needs the network's " + lacking + ","), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"1.2e9, 1.2GHz", "8e8, 800MHz", "1066666667, 1.066666667GHz", "0.5, 0.5Hz", "1e15, 1000THz"})
    void writesEveryDigit(double hertz, String text) {
        assertEquals(text, Amount.prefixed(hertz, Measure.HERTZ).toString());
    }

    private static double read(String unit, String text, Units units) {
        Measure plain = Measure.ofParameter(unit).orElseThrow();
        return Amount.parse(text, plain, "x").in(plain, units).doubleValue();
    }
}
