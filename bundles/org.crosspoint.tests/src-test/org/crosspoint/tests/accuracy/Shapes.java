package org.crosspoint.tests.accuracy;

/** Draws the nodes and links, and an oblivious routing that suits them. Most have 4 to 36 nodes, and a few have 64. */
final class Shapes {
    private static final String FIXED = " ties=lowest-number";

    private Shapes() {}

    static Draft draw(Dice dice, Family family) {
        if (dice.chance(family.hasStreams() ? 0.4 : 0.22)) {
            Draft chip = Chip.draw(dice);
            return routed(
                    chip,
                    dice.oneOf(
                            "up-down", "up-down", "layered", "layered", "shortest-path", "shortest-path", "minimal"));
        }
        return switch (dice.oneOf(
                "mesh",
                "mesh",
                "mesh",
                "mesh",
                "torus",
                "torus",
                "ring",
                "ring",
                "hypercube",
                "fattree",
                "fattree",
                "flatbutterfly",
                "crossbar",
                "delta",
                "dragonfly",
                "concentrated")) {
            case "mesh" ->
                mesh(
                        dice,
                        "size="
                                + dice.oneOf(
                                        "2x2", "2x4", "3x3", "3x4", "4x4", "4x4", "4x4", "5x5", "4x6", "4x8", "6x6",
                                        "3x3x3", "8x8"));
            case "concentrated" ->
                mesh(dice, "size=" + dice.oneOf("2x2", "2x3", "2x4", "3x3") + " concentration=" + dice.between(2, 4));
            case "torus" ->
                torus(dice, "size=" + dice.oneOf("3x4", "4x4", "4x4", "4x4", "5x5", "4x6", "4x8", "6x6", "8x8"));
            case "ring" -> ring(dice);
            case "hypercube" ->
                routed(
                        Draft.generated("hypercube", "dimensions=" + dice.oneOf(3, 3, 4, 4, 4, 5, 5, 6)),
                        dice.oneOf("dimension-order", "dimension-order", "xy", "o1turn", "valiant", "layered"));
            case "fattree" -> fatTree(dice);
            case "flatbutterfly" ->
                routed(
                        Draft.generated(
                                "flatbutterfly",
                                "size=" + dice.oneOf("4", "6", "3x3", "2x4", "4x4") + " concentration="
                                        + dice.oneOf(1, 2, 2, 4)),
                        dice.oneOf("minimal", "minimal", "xy", "o1turn", "valiant"));
            case "crossbar" ->
                routed(
                        Draft.generated(
                                "crossbar",
                                "direction=bidirectional processors=" + dice.oneOf(4, 6, 8, 12, 16) + " memories="
                                        + dice.oneOf(2, 4, 8, 16)),
                        "destination-tag");
            case "delta" -> delta(dice);
            default -> dragonfly(dice);
        };
    }

    private static Draft mesh(Dice dice, String size) {
        String routing = dice.chance(0.08)
                ? dice.oneOf("west-first", "north-last", "negative-first", "odd-even") + FIXED
                : dice.oneOf(
                        "xy",
                        "xy",
                        "xy",
                        "xy",
                        "yx",
                        "dimension-order",
                        "o1turn",
                        "o1turn",
                        "valiant",
                        "layered",
                        "up-down");
        return routed(Draft.generated("mesh", size), routing);
    }

    private static Draft torus(Dice dice, String size) {
        Draft torus = Draft.generated("torus", size);
        if (dice.chance(0.3)) {
            torus.set("dateline=whole-ring");
        }
        return routed(
                torus, dice.oneOf("xy", "xy", "dimension-order", "minimal", "o1turn", "valiant", "layered", "up-down"));
    }

    private static Draft ring(Dice dice) {
        String line = "dimensions=1 radix=" + dice.oneOf(4, 5, 6, 8, 8, 10, 12, 16) + " concentration="
                + dice.oneOf(1, 1, 1, 2);
        Draft ring = dice.chance(0.25)
                ? routed(Draft.generated("torus", line + " direction=unidirectional"), "dimension-order")
                : torus(dice, line);
        return new Draft(ring.network(), "ring", ring.account());
    }

    private static Draft fatTree(Dice dice) {
        String size = dice.oneOf(
                "2 levels=2",
                "2 levels=3",
                "2 levels=4",
                "3 levels=2",
                "3 levels=3",
                "4 levels=2",
                "4 levels=2",
                "4 levels=3",
                "6 levels=2");
        return routed(
                Draft.generated("fattree", "radix=" + size),
                dice.oneOf(
                        "shortest-path",
                        "shortest-path",
                        "shortest-path",
                        "up-down",
                        "layered",
                        "adaptive-up" + FIXED));
    }

    private static Draft delta(Dice dice) {
        String size = dice.oneOf("2 stages=2", "2 stages=3", "2 stages=4", "3 stages=2", "4 stages=2", "2 stages=5");
        return routed(
                Draft.generated(
                        "delta",
                        "direction=bidirectional linkScv=0 radix=" + size + " wiring="
                                + dice.oneOf("baseline", "omega", "cube")),
                "destination-tag");
    }

    private static Draft dragonfly(Dice dice) {
        String size = dice.oneOf("2 globalLinks=1", "2 globalLinks=2", "3 globalLinks=1", "4 globalLinks=1");
        return routed(
                Draft.generated("dragonfly", "groupSize=" + size + " concentration=" + dice.between(1, 2)),
                dice.oneOf("minimal", "minimal", "minimal", "valiant", "layered"));
    }

    private static Draft routed(Draft draft, String routing) {
        draft.set("routing=" + routing);
        return draft;
    }
}
