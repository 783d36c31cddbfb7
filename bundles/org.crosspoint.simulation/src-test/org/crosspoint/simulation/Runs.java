package org.crosspoint.simulation;

import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;

/** Simulations from one line of text: a generator or one of the names below, and then settings. */
public final class Runs {
    private Runs() {}

    public static Result simulate(String line, String options) {
        return simulate(network(line), options);
    }

    public static Result simulate(Network network, String options) {
        return new Simulator().solve(Scenario.of(network), run(options, Progress.NONE));
    }

    public static Run run(String options, Progress progress) {
        return new Run(settings(options).stream().collect(Collectors.toMap(Setting::name, Setting::value)), progress);
    }

    public static Network network(String line) {
        String[] words = (line + " ").split(" ", 2);
        return switch (words[0]) {
            case "butterfly" -> Settings.generate("delta radix=4 stages=3 switching=wormhole linkScv=0 " + words[1]);
            case "router" ->
                Settings.generate("crossbar processors=16 memories=16 switching=wormhole linkLatency=1 " + words[1]);
            case "line" -> with(new Drawing().path("P0", "S0", "S1", "S2", "M0").network(), words[1]);
            case "tree" -> with(tree(), words[1]);
            default -> Settings.generate(line);
        };
    }

    public static Network with(Network network, String settings) {
        return Settings.apply(network, null, settings(settings));
    }

    private static List<Setting> settings(String line) {
        return line.isBlank() ? List.of() : Setting.parseLine(line.strip());
    }

    /** Four switches of four nodes each, with links of three lengths. */
    private static Network tree() {
        var drawing =
                new Drawing().bothWays("S0", "S1", 1).bothWays("S1", "S2", 3).bothWays("S1", "S3", 2);
        for (int number = 0; number < 16; number++) {
            drawing.node(number, "S" + number / 4);
        }
        return drawing.network();
    }
}
