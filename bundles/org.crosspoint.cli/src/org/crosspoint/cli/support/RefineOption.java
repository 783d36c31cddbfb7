package org.crosspoint.cli.support;

import java.util.List;
import org.crosspoint.analysis.Request;
import org.crosspoint.model.value.Setting;
import picocli.CommandLine.Option;

/** {@code [--refine]}. */
public final class RefineOption {
    @Option(
            names = "--refine",
            description =
                    "Simulates wherever the model may be more than 5%% off, or a pass or fail lies within its error.")
    private boolean refine;

    /** The setting that the flag stands for, if it is given. */
    public List<Setting> settings() {
        return refine ? List.of(Request.REFINE) : List.of();
    }

    public List<String> words() {
        return settings().stream().map(Setting::toString).toList();
    }
}
