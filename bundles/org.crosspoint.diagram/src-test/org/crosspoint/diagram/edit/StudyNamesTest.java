package org.crosspoint.diagram.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crosspoint.diagram.Drawing;
import org.crosspoint.model.Study;
import org.crosspoint.model.XpnetFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudyNamesTest {
    private final Drawing drawing = Drawing.ofTwoNodes();
    private final Study study = XpnetFactory.eINSTANCE.createStudy();

    @BeforeEach
    void saveTheStudy() {
        drawing.network.getStudies().add(study);
    }

    @Test
    void casesAndListsOfMetricsFollowANode() {
        study.getCases().add("M1 is slow: rate=0.1 M1.slowdown=2 hotNode=M1 M10.slowdown=3");
        study.getMetrics().add("M0.latency,M1.latency, XM1.latency");
        study.getVary().add("hotNode=M0,M1");
        drawing.run(Edits.rename(drawing.node("M1"), "ddr$1"));
        assertEquals(List.of("M1 is slow: rate=0.1 ddr$1.slowdown=2 hotNode=ddr$1 M10.slowdown=3"), study.getCases());
        assertEquals(List.of("M0.latency,ddr$1.latency, XM1.latency"), study.getMetrics());
        assertEquals(List.of("hotNode=M0,ddr$1"), study.getVary());
    }

    @Test
    void linksAndPortsFollowTheNodeThatTheyAreNamedAfter() {
        study.getVary().add("S0-S1.linkLatency=1..4");
        study.getRequirements().addAll(List.of("S1.p0.utilization<0.9", "S1.latency <= 3"));
        drawing.run(Edits.rename(drawing.node("S1"), "hub"));
        assertEquals(List.of("S0-hub.linkLatency=1..4"), study.getVary());
        assertEquals(List.of("hub.p0.utilization<0.9", "hub.latency <= 3"), study.getRequirements());
    }

    @Test
    void aLinkIsFollowedWhileItHasAParallelOne() {
        study.getSettings().add("S0-S1.linkLatency=3");
        var parallel = drawing.connect(drawing.node("S0"), drawing.node("S1"), false);
        assertEquals(List.of("S0.p1-S1.linkLatency=3"), study.getSettings());
        drawing.run(Edits.delete(drawing.network, List.of(parallel)));
        assertEquals(List.of("S0-S1.linkLatency=3"), study.getSettings());
    }
}
