package org.crosspoint.topology.generate;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Recipe;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;

/** A family of regular networks. */
public enum Generator {
    CROSSBAR(
            "One switch between processors and memories.",
            CrossbarShape::draw,
            "switching=store-and-forward routing=destination-tag bufferDepth=unlimited linkLatency=0 rate=0.5 transactions=1:1:0:1",
            Argument.whole("processors", 4, 1, "The number of processors."),
            Argument.whole("memories", 4, 1, "The number of memories."),
            Usual.RETURN_LINKS),
    DELTA(
            "A multistage network with one path from each processor to each memory.",
            DeltaShape::draw,
            "switching=store-and-forward routing=destination-tag bufferDepth=unlimited linkScv=1 population=100 returnRate=16 transactions=1:1:0:0",
            Argument.whole("stages", 4, 1, "The number of stages."),
            Argument.whole("radix", 2, 2, "The inputs, and outputs, of each switch."),
            Argument.choice("wiring", Wiring.words(), "How one stage is joined to the next."),
            Usual.RETURN_LINKS),
    TORUS(
            "A k-ary n-cube: a grid with wrap-around links.",
            GridShape::torus,
            Usual.GRID + " virtualChannels=2",
            Usual.RADIX,
            Usual.DIMENSIONS,
            Argument.choice(
                    Arguments.DIRECTION,
                    List.of(Arguments.TWO_WAY, Arguments.ONE_WAY),
                    "Whether links run both ways, or only towards lower coordinates."),
            Usual.SIZE,
            Usual.CONCENTRATION),
    MESH(
            "A grid without wrap-around links.",
            GridShape::mesh,
            Usual.GRID,
            Usual.RADIX,
            Usual.DIMENSIONS,
            Usual.SIZE,
            Usual.CONCENTRATION),
    HYPERCUBE(
            "A binary n-cube.",
            GridShape::hypercube,
            Usual.GRID,
            Argument.whole("dimensions", 4, 1, "The number of dimensions.")),
    SHUFFLELOOP(
            "Stages of nodes joined in a loop by perfect shuffles.",
            ShuffleLoopShape::draw,
            "switching=deflection ejectionLatency=0 outstanding=4 thinkTime=2 includeSelf=true transactions=1:1:1:2",
            Argument.whole("stages", 3, 1, "The number of stages."),
            Argument.whole("rows", 8, 2, "The nodes of each stage: a power of the radix."),
            Argument.whole("radix", 2, 2, "The inputs, and outputs, of each switch.")),
    FATTREE(
            "A k-ary n-tree, with as many links up as down at each level.",
            FatTreeShape::draw,
            "virtualChannels=2 bufferDepth=8 rate=0.02 transactions=1:8:0:0",
            Argument.whole("radix", 4, 2, "The links down from each switch."),
            Argument.whole("levels", 2, 1, "The levels of switches.")),
    FLATBUTTERFLY(
            "A flattened butterfly: a grid in which every row and column is fully connected.",
            FlatButterflyShape::draw,
            Usual.HIGH_RADIX,
            Argument.whole(Arguments.RADIX, 4, 2, "The switches along each dimension."),
            Usual.DIMENSIONS,
            Usual.SIZE,
            Usual.CONCENTRATION),
    DRAGONFLY(
            "Fully connected groups of switches, with one global link between every two groups.",
            DragonflyShape::draw,
            Usual.HIGH_RADIX,
            Argument.whole(Arguments.CONCENTRATION, 2, 1, Usual.CONCENTRATION.help()),
            Argument.whole("groupSize", 4, 1, "The switches in each group."),
            Argument.whole(
                    "globalLinks",
                    2,
                    1,
                    "The links from each switch to other groups. There are groupSize * globalLinks + 1 groups."));

    /** What several generators share. */
    private static final class Usual {
        static final String GRID =
                "routing=dimension-order outstanding=1 thinkTime=25 transactions=0.8:3:9:4,0.2:11:3:8";
        /** Four virtual channels are as many as valiant and ugal need on a dragonfly. */
        static final String HIGH_RADIX =
                "routing=minimal virtualChannels=4 bufferDepth=8 routerDelay=2 rate=0.02 transactions=1:4:0:0";

        static final Argument SIZE = new Argument(
                Arguments.SIZE,
                "The switches along each dimension, rows first, as in 4x8 or 4x4x2. It takes the place of radix and dimensions.",
                "",
                0,
                List.of());
        static final Argument CONCENTRATION =
                Argument.whole(Arguments.CONCENTRATION, 1, 1, "The nodes on each switch.");
        static final Argument RADIX = Argument.whole("radix", 8, 2, "The switches along each dimension.");
        static final Argument DIMENSIONS = Argument.whole("dimensions", 2, 1, "The number of dimensions.");
        static final Argument RETURN_LINKS = Argument.choice(
                Arguments.DIRECTION,
                List.of(Arguments.ONE_WAY, Arguments.TWO_WAY),
                "Whether there are links back, for replies.");
    }

    private final String description;
    private final BiConsumer<Arguments, Sketch> shape;
    private final String defaults;
    private final List<Argument> arguments;

    Generator(String description, BiConsumer<Arguments, Sketch> shape, String defaults, Argument... arguments) {
        this.description = description;
        this.shape = shape;
        this.defaults = defaults;
        this.arguments = List.of(arguments);
    }

    /** The generator of a kind, such as {@code torus}. */
    public static Generator named(String kind) {
        List<String> kinds = Stream.of(values()).map(Generator::kind).toList();
        int index = kinds.indexOf(kind.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("There is no kind of network called '" + kind + "'." + Hints.suggest(kind, kinds));
        }
        return values()[index];
    }

    public String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    public boolean takes(String name) {
        return arguments.stream().anyMatch(argument -> argument.name().equals(name));
    }

    /** The hardware and workload that go with this family unless the user says otherwise. */
    public List<Setting> defaults() {
        return Setting.parseLine(defaults);
    }

    /**
     * The arguments of one of this generator's recipes with changes made, ready for any generator to draw. A new
     * {@code size} replaces {@code radix} and {@code dimensions}, and a new {@code radix} replaces {@code size}.
     */
    public List<Setting> revise(List<Setting> recipe, List<Setting> changes) {
        return Arguments.revise(this, recipe, changes);
    }

    /**
     * The bare nodes and links, laid out, with their recipe. Settings that are not arguments are passed over;
     * {@code Settings.generate} makes a network that is ready to analyse.
     */
    public Network draw(List<Setting> settings) {
        var values = Arguments.of(this, settings);
        var sketch = new Sketch();
        shape.accept(values, sketch);
        Recipe recipe = XpnetFactory.eINSTANCE.createRecipe();
        recipe.setGenerator(kind());
        values.recipe(this).forEach(setting -> recipe.getArguments().add(setting.toString()));
        sketch.network().setRecipe(recipe);
        return sketch.network();
    }
}
