package org.crosspoint.solver.crossbar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryQueueTest {
    private static Service service(String transactions) {
        return new Service(
                Scenario.of(Settings.generate("crossbar transactions=" + transactions.replace(' ', ',')))
                        .load()
                        .transactions(),
                1);
    }

    @Test
    void reproducesThePrintedExample() {
        Service service = service("0.4:1:0:1 0.3:1:0:2 0.3:1:0:3");
        var arrivals = new ArrivalCounts(1, service, 3);
        assertArrayEquals(
                new double[] {.20269, .27316, .22199},
                IntStream.range(0, 3).mapToDouble(arrivals::exactly).toArray(),
                5e-6);
        assertArrayEquals(new double[] {.017229, .067775, .219821, .695175}, DepartureChain.solve(arrivals, 3), 1e-6);
        assertArrayEquals(
                new double[] {.008986, .035350, .114656, .362594, .478414},
                MemoryQueue.limited(1, service, 3).lengths().get(),
                1e-6);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "exact.csv")
    void matchesExactArithmetic(
            String transactions, double rate, String capacity, double retryDelay, String figure, double expected) {
        Service service = service(transactions);
        Capacity size = Capacity.valueOf(capacity);
        MemoryQueue queue = size.isUnlimited()
                ? MemoryQueue.unlimited(rate, service)
                : MemoryQueue.limited(rate, service, size.size());
        int index = figure.charAt(figure.length() - 1) - '0';
        double value = switch (figure.replaceAll("\\d+$", "")) {
            case "EN" -> queue.queueLength();
            case "ET", "ET_eq" -> queue.delay(service, retryDelay);
            case "MU" -> rate * service.mean() * queue.acceptProbability();
            case "P_full" -> queue.rejectProbability();
            case "q" -> new ArrivalCounts(rate, service, 3).exactly(index);
            case "pi_" -> DepartureChain.solve(new ArrivalCounts(rate, service, size.size()), size.size())[index];
            default -> queue.lengths().get()[index];
        };
        assertEquals(expected, value, 1e-6 * expected);
    }

    @ParameterizedTest
    @CsvSource({"800, 5", "1e6, 600", "300, 100000"})
    void heavyOverloadKeepsTheServerBusy(double load, int capacity) {
        MemoryQueue queue = MemoryQueue.limited(load, service("1:1:0:1"), capacity);
        assertEquals(1 - 1 / load, queue.rejectProbability(), 1e-12);
        assertEquals(capacity + 1 - 1 / load, queue.queueLength(), 1e-8);
    }

    @Test
    void noWaitingRoomIsErlangsLossFormula() {
        assertEquals(0.6 / 1.6, MemoryQueue.limited(0.3, service("1:1:0:2"), 0).rejectProbability(), 1e-14);
    }

    @Test
    void theUnlimitedDistributionHasThePollaczekKhinchinMean() {
        double[] lengths =
                MemoryQueue.unlimited(0.9, service("1:1:0:1")).lengths().get();
        assertEquals(0.1, lengths[0], 1e-12);
        assertEquals(
                0.9 + 0.81 / 0.2,
                IntStream.range(0, lengths.length)
                        .mapToDouble(k -> k * lengths[k])
                        .sum(),
                1e-8);
    }
}
