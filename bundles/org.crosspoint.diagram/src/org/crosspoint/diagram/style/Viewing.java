package org.crosspoint.diagram.style;

import java.util.Optional;
import org.crosspoint.analysis.result.Result;

/**
 * All the choices of how to look at a result.
 *
 * @param metric {@link Annotations#OVERVIEW}, the name of a metric, or that of its {@link Change}
 * @param baseline what a change is measured from
 */
public record Viewing(String metric, Theme theme, ScaleRange range, LinkFilter filter, Optional<Result> baseline) {
    public static Viewing of(String metric, Theme theme) {
        return new Viewing(metric, theme, ScaleRange.AUTO, LinkFilter.ALL, Optional.empty());
    }

    public Viewing with(ScaleRange other) {
        return new Viewing(metric, theme, other, filter, baseline);
    }

    public Viewing with(LinkFilter other) {
        return new Viewing(metric, theme, range, other, baseline);
    }

    public Viewing against(Result other) {
        return new Viewing(metric, theme, range, filter, Optional.of(other));
    }
}
