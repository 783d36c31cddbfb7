package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.value.Numbers;

/**
 * BookSim's source of bursts, which in each cycle goes on with the chance alpha or off with the chance beta.
 *
 * @param rate its mean packets per cycle
 */
record OnOff(double alpha, double beta, double rate) {
    private static final String KEY = "injection_process";
    private static final List<String> PARAMETERS = List.of("burst_alpha", "burst_beta", "burst_r1");

    /** That of the class being read, if it has bursts. Of the three parameters, the negative one follows from the rate. */
    static Optional<OnOff> of(Configuration configuration, double rate) {
        if (!configuration.isChanged(KEY)) {
            return Optional.empty();
        }
        String process = configuration.word(KEY);
        if (!process.matches("on_off(\\(.*\\))?")) {
            configuration
                    .notes()
                    .keep(configuration.quote(KEY)
                            + " is not one of BookSim 2's, so packets come independently here, at the mean rate.");
            return Optional.empty();
        }
        String inside = process.replaceAll("^on_off\\(?|\\)$", "");
        // Without braces BookSim reads one number and passes over the rest.
        List<String> arguments = inside.isEmpty()
                ? List.of()
                : configuration.itemsIn(KEY, inside.startsWith("{") ? inside : inside.split(",", 2)[0]);
        configuration
                .notes()
                .addIf(
                        !inside.startsWith("{") && inside.contains(","),
                        "As in BookSim, only the first argument of " + process + " counts. Several are written on_off({"
                                + inside + "}).");
        double[] given = IntStream.range(0, PARAMETERS.size())
                .mapToDouble(i -> i < arguments.size()
                        ? configuration.input().at(configuration.line(KEY), () -> Numbers.parse(arguments.get(i)))
                        : configuration.real(PARAMETERS.get(i)))
                .toArray();
        if (DoubleStream.of(given).filter(value -> value < 0).count() != 1
                || DoubleStream.of(given).anyMatch(value -> value > 1)) {
            throw configuration.error(
                    KEY,
                    "= on_off needs two of burst_alpha, burst_beta and burst_r1 from 0 to 1, and the third negative.");
        }
        return rate == 0 || given[1] == 0 && given[0] > 0
                ? Optional.empty()
                : derived(configuration, given[0], given[1], given[2], rate);
    }

    private static Optional<OnOff> derived(
            Configuration configuration, double givenAlpha, double givenBeta, double givenPeak, double rate) {
        if (givenPeak == rate) {
            return Optional.empty();
        }
        double alpha = givenAlpha < 0 ? givenBeta * rate / (givenPeak - rate) : givenAlpha;
        double beta = givenBeta < 0 ? givenAlpha * (givenPeak - rate) / rate : givenBeta;
        if (alpha <= 0 || beta <= 0) {
            throw configuration.error(
                    KEY,
                    "= on_off cannot reach the injection_rate. Make burst_alpha more than 0, and burst_r1 more than the rate.");
        }
        double peak = givenPeak < 0 ? rate * (alpha + beta) / alpha : givenPeak;
        if (alpha <= 1 && beta <= 1 && peak <= 1) {
            return Optional.of(new OnOff(alpha, beta, rate));
        }
        alpha = Math.min(1, alpha);
        beta = Math.min(1, beta);
        double reached = Math.min(1, peak) * alpha / (alpha + beta);
        configuration
                .notes()
                .keep("The bursts of on_off would need a chance above 1 to give " + Numbers.brief(rate)
                        + " packets a cycle. As in BookSim, they give " + Numbers.brief(reached) + ".");
        return Optional.of(new OnOff(alpha, beta, reached));
    }

    void applyTo(TrafficStream stream) {
        stream.setRate(rate);
        stream.setBurstTime(1 / beta);
        stream.setIdleTime(1 / alpha);
    }
}
