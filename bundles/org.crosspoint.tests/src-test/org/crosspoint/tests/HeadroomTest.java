package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every model of open workloads says about saturation is true of the settings that a user can make. */
class HeadroomTest {
    private static final String CROSSBAR = "crossbar processors=2 memories=1 transactions=1:1:0:2 ";
    private static final String MESH =
            "mesh radix=3 virtualChannels=2 bufferDepth=8 routerDelay=3 transactions=1:4:0:0 ";
    private static final String CUBE =
            "torus radix=4 direction=unidirectional routing=duato virtualChannels=3 transactions=1:8:0:0 ";
    private static final String DELTA = "delta stages=2 linkScv=0.5 ";

    private static Result solve(String model) {
        Result result = new Analysis().run(Settings.generate(model), Request.DEFAULT, Progress.NONE);
        assertTrue(result.cycles().isEmpty(), model + " was simulated");
        return result;
    }

    static Stream<String> followingRate() {
        return Stream.of(
                CROSSBAR + "P0.rateFactor=3 rate=0.1", MESH + "rate=0.02", CUBE + "rate=0.004", DELTA + "rate=0.3");
    }

    static Stream<String> withOwnRates() {
        return Stream.of(
                CROSSBAR + "rate=0.1 P0.rate=0.3",
                MESH + "rate=0.02 P4.rate=0.1",
                MESH + "rate=0 P4.rate=0.4",
                MESH + "rate=0.5 P4.rate=0.01",
                DELTA + "rate=0.1 P1.rate=0.9 P2.rate=0.9");
    }

    /** One memory that takes 2 cycles serves half a request a cycle. */
    @ParameterizedTest
    @CsvSource({
        "rate=0.1, 2.5",
        "rate=0.1 P0.rate=0.3, 1.25",
        "rate=0 P0.rate=0.2, 2.5",
        "rate=0.1 P0.rate=0.3 loadFactor=2, 0.625",
        "rate=0.1 P0.rateFactor=4 loadFactor=0.5, 2"
    })
    void isTheCapacityOverTheDemand(String settings, double expected) {
        assertEquals(expected, solve(CROSSBAR + settings).summary().value(Metrics.HEADROOM), 1e-12);
    }

    @ParameterizedTest
    @MethodSource({"followingRate", "withOwnRates"})
    void theSteadyStateEndsAtALoadFactorOfTheHeadroom(String model) {
        double headroom = solve(model).summary().value(Metrics.HEADROOM);
        assertSaturatesAt(model, "loadFactor", headroom);
        assertEquals(headroom / 0.5, solve(model + " loadFactor=0.5").summary().value(Metrics.HEADROOM), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("followingRate")
    void theSaturationRateIsTrueOfRateUnderALoadFactor(String model) {
        String scaled = model + " loadFactor=1.5";
        assertSaturatesAt(scaled, "rate", solve(scaled).summary().value(Metrics.SATURATION_RATE));
        assertEquals(Optional.empty(), caveat(solve(scaled)));
    }

    @ParameterizedTest
    @MethodSource("withOwnRates")
    void theSaturationRateComesWithACaveatWhenItIsNot(String model) {
        assertTrue(caveat(solve(model)).orElseThrow().contains("headroom"));
    }

    @ParameterizedTest
    @CsvSource({
        "rate=0.5, rate",
        "rate=0.5 loadFactor=2, rate",
        "rate=0 P4.rate=0.4, loadFactor",
        "rate=0.01 P4.rate=0.4 loadFactor=3, loadFactor"
    })
    void theLimitInTheWarningCanBeSet(String settings, String setting) {
        String warnings = solve(MESH + settings).warnings().toString();
        Matcher limit =
                Pattern.compile("no steady state above a (\\w+) of ([0-9.]+)").matcher(warnings);
        assertTrue(limit.find(), warnings);
        assertEquals(setting, limit.group(1));
        assertSaturatesAt(MESH + settings, setting, Double.parseDouble(limit.group(2)));
    }

    @Test
    void aLoadFactorScalesOwnRatesToo() {
        assertEquals(
                Optional.empty(),
                Snapshot.of(solve(MESH + "rate=0.02 P4.rate=0.06"))
                        .differenceFrom(atTwiceTheSaturationRate(MESH + "rate=0.01 P4.rate=0.03 loadFactor=2"), 1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MESH + "rate=0",
                MESH + "rate=0.02 P4.rate=0.1 loadFactor=0",
                CUBE + "rate=0.004 loadFactor=0",
                DELTA + "rate=0",
                CROSSBAR + "rate=5 queueCapacity=2"
            })
    void unlimitedHeadroomMeetsAnyLowerBound(String model) {
        Result result = solve(model);
        assertTrue(result.summary().get(Metrics.HEADROOM).isEmpty());
        assertEquals(
                "headroom>=1000 holds: headroom is unlimited",
                Condition.parse("headroom>=1000", Solvers.installed()).verdict(result));
        assertFalse(Condition.parse("headroom<1000", Solvers.installed()).holds(result));
    }

    @Test
    void noRateSaturatesSourcesThatAreSwitchedOff() {
        Result result = solve(MESH + "rate=0.9 loadFactor=0");
        assertEquals(0, result.summary().value(Metrics.THROUGHPUT));
        assertTrue(result.summary().get(Metrics.SATURATION_RATE).isEmpty());
    }

    /** The saturation rate is in terms of {@code rate}, which is half as great here. */
    private static Snapshot atTwiceTheSaturationRate(String model) {
        Snapshot snapshot = Snapshot.of(solve(model));
        snapshot.values().computeIfPresent("summary saturationRate", (name, value) -> 2 * value);
        return snapshot;
    }

    private static Optional<String> caveat(Result result) {
        return result.warnings().stream()
                .filter(warning -> warning.contains("saturationRate is not the limit on rate alone"))
                .findFirst();
    }

    private static void assertSaturatesAt(String model, String setting, double limit) {
        assertEquals(
                Status.SOLVED, solve(model + " " + setting + "=" + 0.99 * limit).status(), "just below");
        assertEquals(
                Status.SATURATED,
                solve(model + " " + setting + "=" + 1.01 * limit).status(),
                "just above");
    }
}
