package org.crosspoint.tests.accuracy;

import java.util.List;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;

/** Draws two to five streams and their classes. Most go to a few main memories, and the others to any. */
final class StreamWorkloads {
    static final List<String> CLASSES = List.of("high", "middle", "low");
    private static final int MOST_FLITS = 16;

    private final Draft draft;
    private final Dice dice;
    private final List<String> mainMemories;

    StreamWorkloads(Draft draft, Dice dice, List<String> mainMemories) {
        this.draft = draft;
        this.dice = dice;
        this.mainMemories = mainMemories;
    }

    /** Returns the number of classes. */
    int draw(Family family) {
        boolean bursts = family == Family.BURSTS;
        int classes = family == Family.CLASSES || bursts && dice.chance(0.4) ? dice.oneOf(2, 2, 3) : 1;
        int streams = dice.between(Math.max(2, classes), 5);
        String kinds =
                bursts ? dice.oneOf("open", "open", "mixed") : dice.oneOf("open", "open", "mixed", "mixed", "closed");
        for (int index = 0; index < streams; index++) {
            boolean open = kinds.equals("mixed") ? index == 0 || index > 1 && dice.chance(0.5) : kinds.equals("open");
            String name = add((open ? "open" : "closed") + index);
            int sources = setEnds(name);
            int bytes = Math.min(
                    dice.oneOf(32, 64, 64, 64, 128, 256),
                    MOST_FLITS * draft.network().getWidth() / 8);
            draft.set(name, "size", bytes + "B");
            if (open) {
                makeOpen(name, sources, bursts && (index == 0 || dice.chance(0.5)));
            } else {
                makeClosed(name);
            }
            if (classes > 1) {
                draft.set(name, "class", CLASSES.get(index < classes ? index : dice.between(0, classes - 1)));
            }
        }
        if (classes > 1) {
            arbitrate(CLASSES.subList(0, classes));
        }
        return classes;
    }

    private String add(String name) {
        TrafficStream stream = new Ids(draft.network()).assign(XpnetFactory.eINSTANCE.createTrafficStream());
        stream.setName(name);
        Networks.workload(draft.network(), null).getStreams().add(stream);
        return name;
    }

    /** Returns the number of sources. */
    private int setEnds(String name) {
        List<String> memories = draft.names(Memory.class);
        List<String> destinations = dice.chance(0.65)
                ? dice.some(dice.oneOf(1, 4, 4), mainMemories)
                : dice.some(dice.oneOf(2, 4, memories.size(), memories.size()), memories);
        // A stream that stayed within one node would say nothing about the network.
        List<String> processors = draft.names(Processor.class).stream()
                .filter(processor -> destinations.size() > 1 || !processor.equals(hostOf(destinations.get(0))))
                .toList();
        List<String> sources = dice.some(dice.oneOf(1, 1, 2, 4, processors.size() / 2, processors.size()), processors);
        draft.set(name, "source", String.join(",", sources));
        draft.set(name, "destination", String.join(",", destinations));
        return sources.size();
    }

    private String hostOf(String name) {
        Processor host = ((Memory) Networks.byName(draft.network()).get(name)).getHost();
        return host == null ? "" : host.getName();
    }

    /** The rate is nominal: the search for the knee scales it. */
    private void makeOpen(String name, int sources, boolean bursts) {
        draft.set(name, "operation", dice.oneOf("read", "read", "write", "write", "send"));
        draft.set(name, "dataRate", Dice.rounded(dice.logUniform(0.5, 3) / Math.sqrt(sources)) + "GB/s");
        if (bursts) {
            double burst = Math.rint(dice.logUniform(20, 300));
            draft.set(name + ".burstTime=" + burst + " " + name + ".idleTime="
                    + Math.rint(burst * dice.logUniform(0.5, 5)));
            if (dice.chance(0.15)) {
                draft.set(name, "burstStart", 0);
            }
        }
    }

    private void makeClosed(String name) {
        draft.set(name, "operation", dice.oneOf("read", "read", "read", "write"));
        draft.set(name, "outstanding", dice.oneOf(1, 2, 2, 4, 4, 8, 16));
        draft.set(name, "thinkTime", Math.rint(dice.logUniform(5, 400)));
    }

    private void arbitrate(List<String> classes) {
        String arbitration = dice.oneOf("round-robin", "priority", "priority", "weighted", "weighted", "oldest");
        draft.set("arbitration=" + arbitration);
        for (int index = 0; index < classes.size(); index++) {
            if (arbitration.equals("priority")) {
                draft.set(classes.get(index), "priority", classes.size() - index);
            } else if (arbitration.equals("weighted")) {
                draft.set(classes.get(index), "weight", dice.oneOf(1, 1, 2, 3, 4, 8));
            }
        }
    }
}
