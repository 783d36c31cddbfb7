package org.crosspoint.diagram.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.Group;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.support.Groups;
import org.eclipse.jdt.annotation.Nullable;

/** The frame of each group. It is not stored: it encloses the members, wherever they are. */
public final class GroupFrames {
    /** The height of the strip at the top that holds the name. */
    public static final double HEADER = 20;

    public static final double NAME_SIZE = 11;

    private static final double PADDING = 12;
    private static final double FOLDED_WIDTH = 176;
    private static final double FOLDED_HEIGHT = 88;

    private final Map<Group, List<Box>> contents = new HashMap<>();
    private final Map<Group, Box> frames = new HashMap<>();
    private final boolean folding;

    private GroupFrames(boolean folding) {
        this.folding = folding;
    }

    /**
     * The frames, each before those within it. A group with no node has none.
     *
     * @param folding whether a folded group is one small box, in which no other frame is seen
     */
    public static Map<Group, Box> of(Network network, Map<Node, Box> outlines, boolean folding) {
        var found = new GroupFrames(folding);
        Groups.byNode(network).forEach((node, group) -> {
            if (outlines.containsKey(node)) {
                found.contentOf(group).add(outlines.get(node));
            }
        });
        network.getGroups().forEach(found::measure);
        var ordered = new LinkedHashMap<Group, Box>();
        Groups.all(network).stream()
                .filter(group -> found.frames.containsKey(group)
                        && !(folding && foldAround(Groups.parent(group)).isPresent()))
                .forEach(group -> ordered.put(group, found.frames.get(group)));
        return ordered;
    }

    /** The frame round some content. */
    public static Box around(Box content) {
        Box padded = content.grown(PADDING);
        return new Box(padded.left(), padded.top() - HEADER + PADDING / 2, padded.right(), padded.bottom());
    }

    /** The outermost folded one among a group and those around it, which is drawn in place of all its content. */
    public static Optional<Group> foldAround(@Nullable Group innermost) {
        return Groups.outwardsFrom(innermost).stream().filter(Group::isFolded).reduce((inner, outer) -> outer);
    }

    private List<Box> contentOf(Group group) {
        return contents.computeIfAbsent(group, key -> new ArrayList<>());
    }

    private void measure(Group group) {
        List<Box> content = contentOf(group);
        for (Group inner : group.getGroups()) {
            measure(inner);
            if (frames.containsKey(inner)) {
                content.add(frames.get(inner));
            }
        }
        if (!content.isEmpty()) {
            Box whole = Box.enclosing(content);
            frames.put(
                    group,
                    folding && group.isFolded()
                            ? Box.around(whole.centre(), FOLDED_WIDTH, FOLDED_HEIGHT)
                            : around(whole));
        }
    }
}
