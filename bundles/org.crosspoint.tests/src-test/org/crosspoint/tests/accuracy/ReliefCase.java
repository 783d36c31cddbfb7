package org.crosspoint.tests.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;

/**
 * How the remedies for one loaded system fare against the best single change.
 *
 * @param ofSimulator one
 * @param ofModel that of the automatic choice of model; none if no model applies
 */
record ReliefCase(LoadedSystem loaded, ReliefTrial.Relief best, List<Advice> ofSimulator, List<Advice> ofModel) {
    /** The gain of a remedy, and of its part for the named element, beside that of the best single change. */
    record Advice(String named, double gain, double gainAlone, double best) {
        boolean helps() {
            return isEnough(gain);
        }

        boolean helpsAlone() {
            return isEnough(gainAlone);
        }

        private boolean isEnough(double achieved) {
            return achieved > 0 && achieved >= best / 2;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%s %+.1f%% (alone %+.1f%%)%s",
                    named,
                    100 * gain,
                    100 * gainAlone,
                    helps() ? "" : " MISSED");
        }
    }

    static ReliefCase of(int seed, Kept kept) {
        System.err.println("Relieving system " + seed);
        var trial = new ReliefTrial(LoadedSystem.of(seed, kept), kept);
        ReliefTrial.Relief best = trial.bestRival();
        Scenario scenario = Scenario.of(trial.loaded().network());
        List<Advice> ofModel = Simulations.ANALYSIS.solvers().best(scenario).isSimulator()
                ? List.of()
                : List.of(advice(Simulations.ANALYSIS.solve(scenario, Request.DEFAULT, Progress.NONE), trial, best));
        return new ReliefCase(trial.loaded(), best, List.of(advice(trial.simulated(), trial, best)), ofModel);
    }

    private static Advice advice(Result result, ReliefTrial trial, ReliefTrial.Relief best) {
        Optional<Bottleneck> found = result.bottleneck();
        return new Advice(
                result.solver() + ": "
                        + found.map(one -> one.element().name() + " and "
                                        + one.peers().size() + " equals, "
                                        + one.cause().word())
                                .orElse("nothing"),
                trial.measure(found.map(Bottleneck::remedy).orElse(List.of())).gain(),
                trial.measure(found.map(ReliefCase::forItsElement).orElse(List.of()))
                        .gain(),
                best.gain());
    }

    /** The requests of a plain workload are one thing, as they are among the rivals. */
    private static List<Setting> forItsElement(Bottleneck found) {
        String prefix = found.element().name() + ".";
        return found.remedy().stream()
                .map(setting -> setting.name().matches("bufferDepth|virtualChannels|nodeChannels")
                        ? new Setting(prefix + setting.name().replace("node", "virtual"), setting.value())
                        : setting)
                .filter(setting -> setting.name().startsWith(prefix)
                        || !setting.name().contains(".")
                        || found.element().kind() == ElementKind.PROCESSOR)
                .toList();
    }

    @Override
    public String toString() {
        return Stream.concat(ofSimulator.stream(), ofModel.stream())
                .map(Advice::toString)
                .collect(Collectors.joining(
                        "; ",
                        String.format(
                                Locale.ROOT,
                                "%d %s %s: best %s %+.1f%%; ",
                                loaded.system().seed(),
                                loaded.system().shape(),
                                loaded.regime(),
                                best.change().get(best.change().size() - 1),
                                100 * best.gain()),
                        ""));
    }
}
