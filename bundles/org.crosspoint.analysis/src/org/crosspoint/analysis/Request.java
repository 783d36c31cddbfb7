package org.crosspoint.analysis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What to analyse in a network.
 *
 * @param workload its name, or null for the first
 * @param settings overrides for this run, and options of the solver
 * @param solver its id, or null for the best that applies and gives what is needed
 */
public record Request(
        @Nullable String workload,
        List<Setting> settings,
        @Nullable String solver,
        Needs needs) {
    /** The first workload as it is saved, with the best solver. */
    public static final Request DEFAULT = new Request(null, List.of(), null);

    /** The option of a simulator that makes it search for the headroom. */
    public static final String FIND_HEADROOM = "findHeadroom";

    /**
     * The setting that asks for a simulation wherever the model may be more than 5% off, or a pass or fail lies within
     * its error. As a setting it is saved with a study, and {@code refine=no} takes it back.
     */
    public static final Setting REFINE = new Setting("refine", "yes");

    public Request(@Nullable String workload, List<Setting> settings, @Nullable String solver) {
        this(workload, settings, solver, Needs.USUAL);
    }

    /** The same request, needing these figures too. */
    public Request wanting(Collection<Quantity> figures) {
        return needing(needs.withFigures(figures));
    }

    /** The same request with other needs. It asks for those figures that a solver works out only on demand. */
    public Request needing(Needs other) {
        var changed = new Request(workload, settings, solver, other);
        boolean open = settings.stream().noneMatch(setting -> setting.name().equals(FIND_HEADROOM));
        return open
                        && other.figures().stream()
                                .anyMatch(figure -> figure.metric().equals(Metrics.HEADROOM))
                ? changed.with(List.of(new Setting(FIND_HEADROOM, "yes")))
                : changed;
    }

    public Request withSolver(@Nullable String id) {
        return new Request(workload, settings, id, needs);
    }

    /** The same request with more settings, which win over the earlier ones. */
    public Request with(List<Setting> more) {
        return new Request(
                workload, Stream.concat(settings.stream(), more.stream()).toList(), solver, needs);
    }
}
