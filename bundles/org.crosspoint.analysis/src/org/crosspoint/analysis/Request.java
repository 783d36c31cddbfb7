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
 * @param solver its id, or null for the best that applies
 */
public record Request(
        @Nullable String workload,
        List<Setting> settings,
        @Nullable String solver) {
    /** The first workload as it is saved, with the best solver. */
    public static final Request DEFAULT = new Request(null, List.of(), null);

    /** The option of a simulator that makes it search for the headroom. */
    public static final String FIND_HEADROOM = "findHeadroom";

    /** The same request, asking for those of these figures that a solver works out only on demand. */
    public Request wanting(Collection<Quantity> figures) {
        boolean open = settings.stream().noneMatch(setting -> setting.name().equals(FIND_HEADROOM));
        return open && figures.stream().anyMatch(figure -> figure.metric().equals(Metrics.HEADROOM))
                ? with(List.of(new Setting(FIND_HEADROOM, "yes")))
                : this;
    }

    public Request withSolver(@Nullable String id) {
        return new Request(workload, settings, id);
    }

    /** The same request with more settings, which win over the earlier ones. */
    public Request with(List<Setting> more) {
        return new Request(
                workload, Stream.concat(settings.stream(), more.stream()).toList(), solver);
    }
}
