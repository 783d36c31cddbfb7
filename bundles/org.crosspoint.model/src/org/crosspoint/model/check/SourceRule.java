package org.crosspoint.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.eclipse.jdt.annotation.Nullable;

/** A workload is complete and refers to nodes that exist. */
final class SourceRule {
    private SourceRule() {}

    static void check(Workload workload, Consumer<Problem> report) {
        if (workload.getSource() == null) {
            report.accept(Problem.error(workload, "it has no source", "Choose an open, closed or pool source."));
        }
        if (workload.getHotNode() != null && isGone(workload.getHotNode())) {
            report.accept(Problem.error(workload, "its hot node has been deleted", "Choose another hotNode."));
        }
        checkFlows(workload.getFlows(), report);
        var overridden = new HashSet<Processor>();
        for (SourceOverride override : workload.getOverrides()) {
            if (isGone(override.getProcessor())) {
                report.accept(Problem.error(override, "it has no processor", "Delete it."));
            } else if (!overridden.add(override.getProcessor())) {
                report.accept(Problem.error(override, "it is given twice", "Merge the two."));
            }
        }
    }

    static void checkFlows(List<Flow> flows, Consumer<Problem> report) {
        for (Flow flow : flows) {
            if (isGone(flow.getSource()) || isGone(flow.getDestination())) {
                report.accept(Problem.error(flow, "it lacks a processor or a memory", "Complete or delete it."));
            }
        }
    }

    static boolean isGone(@Nullable Node node) {
        return node == null || node.eContainer() == null;
    }
}
