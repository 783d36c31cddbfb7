package org.crosspoint.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;

/** A saved model and how to analyse it. */
record Job(Path file, String solver, String settings) {
    /** A command's arguments for it. */
    List<String> arguments(String command, String... more) {
        var arguments = new ArrayList<>(List.of(command, file.toString()));
        Setting.parseLine(settings).forEach(setting -> arguments.add(setting.toString()));
        arguments.addAll(List.of("--solver", solver));
        arguments.addAll(List.of(more));
        return arguments;
    }

    /** The result, which must be a solved one: how fast a solver gives up is of no interest. */
    Result solve() {
        Result result = new Analysis()
                .run(XpnetFiles.load(file), new Request(null, Setting.parseLine(settings), solver), Progress.NONE);
        if (result.status() != Status.SOLVED) {
            throw new IllegalStateException(this + " is " + result.status().word());
        }
        return result;
    }
}
