package org.crosspoint.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.value.Setting;
import picocli.CommandLine.Option;

/** {@code [--seed N] [--precision P | --cycles N]}. They become the simulator's options, and it checks them. */
public final class SimulationOptions {
    private final List<Setting> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    void setSeed(String value) {
        settings.add(new Setting("seed", value));
    }

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "Runs until the summary's 95%% intervals are this narrow, if it takes minutes."
                    + " Default: 0.01, as far as a few seconds allow.")
    void setPrecision(String value) {
        settings.add(new Setting("precision", value));
    }

    @Option(
            names = "--cycles",
            paramLabel = "N",
            description = "Runs this many cycles, or a time such as 50us, warm-up included, in place of a precision.")
    void setCycles(String value) {
        settings.add(new Setting("cycles", value));
    }

    public List<Setting> settings() {
        return List.copyOf(settings);
    }
}
