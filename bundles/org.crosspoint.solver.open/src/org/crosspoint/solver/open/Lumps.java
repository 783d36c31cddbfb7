package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A smaller network with the same solution: one station for each set that have the same equations, such as the four
 * mirror images of a link in a mesh. A lump lists a turn as often as each of its members has one like it.
 */
final class Lumps {
    private final List<Station> members;
    private final Likeness likeness;
    private final List<Station> lumps = new ArrayList<>();
    private final Station[] lumpOfMember;
    private final Map<Long, Turn> turns = new HashMap<>();

    Lumps(List<Station> members) {
        this.members = members;
        likeness = new Likeness(members);
        lumpOfMember = new Station[members.size()];
        var byColour = new HashMap<Long, Station>(2 * members.size());
        for (Station member : members) {
            lumpOfMember[member.index] =
                    byColour.computeIfAbsent(likeness.of(member), colour -> member.unconnectedCopy());
        }
        if (byColour.size() < members.size()) {
            connectLumps();
        }
    }

    private void connectLumps() {
        for (Station member : members) {
            Station lump = lumpOf(member);
            if (lump.index == member.index) {
                lumps.add(lump);
                member.siblings.forEach(sibling -> lump.siblings.add(lumpOf(sibling)));
                member.inputs.forEach(turn -> lump.inputs.add(lumpOf(turn)));
                member.outputs.forEach(turn -> lump.outputs.add(lumpOf(turn)));
            }
        }
    }

    /** The lumps, each with the link and the place of its first member; the members themselves if all differ. */
    List<Station> stations() {
        return lumps.isEmpty() ? members : lumps;
    }

    /** Gives every member the times of its lump. */
    void spreadTimes() {
        if (lumps.isEmpty()) {
            return;
        }
        for (Station member : members) {
            member.adoptTimes(lumpOf(member));
            member.outputs.forEach(turn -> turn.wait = lumpOf(turn).wait);
        }
    }

    private Station lumpOf(Station member) {
        return lumpOfMember[member.index];
    }

    private Turn lumpOf(Turn turn) {
        return turns.computeIfAbsent(likeness.of(turn), colour -> turn.between(lumpOf(turn.from), lumpOf(turn.to)));
    }
}
