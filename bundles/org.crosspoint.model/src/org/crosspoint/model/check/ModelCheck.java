package org.crosspoint.model.check;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Workload;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.units.UnitRule;

/** Runs the rules that need no routes. */
public final class ModelCheck {
    private ModelCheck() {}

    public static List<Problem> hardware(Network network) {
        var problems = new ArrayList<Problem>();
        SizeRule.check(network, problems::add);
        if (problems.isEmpty()) {
            NameRule.check(network, problems::add);
            NumberRule.check(network, problems::add);
            ConnectionRule.check(network, problems::add);
            HostRule.check(network, problems::add);
            GroupRule.check(network, problems::add);

            var ranges = new RangeRule(problems::add);
            ranges.check(network);
            network.getNodes().forEach(ranges::check);
            network.getLinks().forEach(ranges::check);
            network.getClasses().forEach(ranges::check);
            Groups.all(network).forEach(ranges::check);
            problems.addAll(UnitRule.hardware(network));
            if (network.getRouting() == Routing.TABLE && problems.stream().noneMatch(Problem::isError)) {
                network.getRoutingTable().forEach(ranges::check);
                RouteRule.check(network, problems::add);
            }
        }
        return problems;
    }

    public static List<Problem> workload(Workload workload) {
        var problems = new ArrayList<Problem>();
        var ranges = new RangeRule(problems::add);
        ranges.check(workload);
        workload.eContents().forEach(ranges::check);
        problems.addAll(UnitRule.workload(workload));
        workload.getStreams().forEach(stream -> stream.eContents().forEach(ranges::check));
        if (workload.getStreams().isEmpty()) {
            SourceRule.check(workload, problems::add);
        } else {
            StreamRule.check(workload, problems::add);
        }
        if (problems.stream().noneMatch(Problem::isError)) {
            ProbabilityRule.check(workload, problems::add);
        }
        return problems;
    }
}
