package org.crosspoint.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;

/** The networks that every solver is tried on: a plain one of each family, the examples, and seeded variations. */
final class Corpus {
    /** A named model. Tests copy it before they change it. */
    record Case(String name, Network network) {}

    private static final String MIX = " transactions=0.7:2:5:3,0.3:6:1:4";
    private static final long SEED = 1993;
    private static final int VARIATIONS = 4;

    /** A solver that applies to none of these fails {@code CorpusTest}: add a line for it. */
    private static final List<String> FAMILIES = List.of(
            "torus radix=4 outstanding=3 thinkTime=20" + MIX,
            "torus radix=4 bufferDepth=unlimited virtualChannels=1 outstanding=3 thinkTime=20" + MIX,
            "mesh radix=3 switching=store-and-forward bufferDepth=unlimited outstanding=2 thinkTime=20" + MIX,
            "shuffleloop stages=2 rows=4 outstanding=3 thinkTime=4 transactions=0.7:1:1:2,0.3:1:1:3",
            "crossbar processors=3 memories=4 rate=0.4 queueCapacity=2 transactions=0.6:1:0:1,0.4:1:0:3",
            "delta stages=3 population=12 returnRate=8",
            "delta stages=3 rate=0.4 linkScv=0.5",
            "torus radix=4 direction=unidirectional routing=duato virtualChannels=3 bufferDepth=2 ejection=per-channel rate=0.008 transactions=1:8:0:0",
            "mesh radix=3 virtualChannels=2 bufferDepth=8 routerDelay=3 rate=0.03 transactions=0.5:2:0:0,0.5:6:0:0",
            "fattree radix=2 levels=3 rate=0.015" + MIX);

    /** Networks in which the settings of newer routings count. */
    private static final List<String> NEWER_FAMILIES = List.of(
            "torus radix=4 routing=xy virtualChannels=3 bufferDepth=4 routerDelay=2 rate=0.04 transactions=1:4:0:0",
            "torus radix=5 dimensions=1 routing=valiant virtualChannels=4 bufferDepth=4 includeSelf=true localAccess=switch rate=0.05 transactions=1:4:0:0",
            "flatbutterfly radix=3 dimensions=1 concentration=2 routing=ugal virtualChannels=2 bufferDepth=8 routerDelay=2 rate=0.08 transactions=1:4:0:0");

    /** Cases of the features that the analytical models understand. */
    private static final List<String> FEATURES = List.of(
            "mesh radix=3 routing=xy outstanding=2",
            "mesh radix=3 routing=up-down S0-S1.failed=true S1-S0.failed=true outstanding=2",
            "mesh radix=3 routing=o1turn virtualChannels=2 bufferDepth=8 routerDelay=2 rate=0.02" + MIX,
            "torus radix=4 routing=valiant virtualChannels=4 bufferDepth=8 rate=0.01" + MIX,
            "mesh radix=3 routing=odd-even ties=lowest-number bufferDepth=8 rate=0.02" + MIX,
            "mesh radix=3 virtualChannels=2 bufferDepth=8 S4-S5.failed=true S5-S4.failed=true rate=0.02 P0.rate=0.01 loadFactor=0.5"
                    + MIX);

    /** Each row holds the alternatives of one variation. */
    private static final List<List<String>> CHANGES = List.of(
            List.of("hotFraction=0.1", "hotFraction=0.15 hotNode=M2"),
            List.of("traffic=bit-complement", "traffic=shuffle", "traffic=tornado", "neighborFraction=0.4"),
            List.of("includeSelf=true", "includeSelf=false", "includeSelf=true localAccess=switch"),
            List.of("M1.slowdown=1.5", "M2.slowdown=0"),
            List.of("injection=per-channel", "ejection=per-channel", "P1.injection=per-channel"),
            List.of("linkLatency=2", "routerDelay=1", "S0.routerDelay=2", "sourceDelay=2", "injectionLatency=2"),
            List.of("ties=lowest-number", "routing=up-down"),
            List.of(
                    "P1.outstanding=5",
                    "P2.outstanding=0",
                    "P0.thinkTime=3",
                    "processorService=infinite-server",
                    "P1.rateFactor=0.3"),
            List.of("transactions=1:1:0:1", "transactions=1:1:1:2,1:1:0:1"));

    private Corpus() {}

    static List<Case> families() {
        return Stream.concat(FAMILIES.stream(), NEWER_FAMILIES.stream())
                .map(Corpus::generated)
                .toList();
    }

    static List<Case> all() {
        var cases = new ArrayList<>(families());
        var random = new Random(SEED);
        for (String family : FAMILIES) {
            Stream.generate(() -> vary(family, random))
                    .flatMap(Optional::stream)
                    .limit(VARIATIONS)
                    .forEach(cases::add);
        }
        cases.add(rewired("shuffleloop outstanding=2", random));
        cases.add(rewired("shuffleloop switching=store-and-forward outstanding=2 thinkTime=10" + MIX, random));
        cases.add(rewired(
                "shuffleloop switching=wormhole ejectionLatency=1 bufferDepth=unlimited rate=0.02" + MIX, random));
        FEATURES.stream().map(Corpus::generated).forEach(cases::add);
        cases.addAll(examples());
        return cases;
    }

    private static Case generated(String line) {
        return new Case(line, Settings.generate(line));
    }

    /** Two random changes, unless they make no valid model of this family. */
    private static Optional<Case> vary(String family, Random random) {
        var line = new StringBuilder(family);
        random.ints(0, CHANGES.size())
                .distinct()
                .limit(2)
                .mapToObj(CHANGES::get)
                .toList()
                .forEach(
                        alternatives -> line.append(' ').append(alternatives.get(random.nextInt(alternatives.size()))));
        try {
            Case varied = generated(line.toString());
            return Optional.of(varied)
                    .filter(found ->
                            Scenario.of(found.network()).deadlockCycle().isEmpty());
        } catch (InputException doesNotFit) {
            return Optional.empty();
        }
    }

    /** Swaps the ends of some links between switches, which leaves a network of no family. */
    private static Case rewired(String line, Random random) {
        Network network = Settings.generate(line);
        var links = new ArrayList<>(
                network.getLinks().stream().filter(Corpus::joinsSwitches).toList());
        Collections.shuffle(links, random);
        for (int i = 0; i < links.size() / 3; i += 2) {
            Link one = links.get(i);
            Link other = links.get(i + 1);
            Port end = one.getTarget();
            if (end.getNode() != other.getSource().getNode()
                    && other.getTarget().getNode() != one.getSource().getNode()) {
                one.setTarget(other.getTarget());
                other.setTarget(end);
            }
        }
        return new Case("rewired " + line, network);
    }

    static boolean joinsSwitches(Link link) {
        return link.getSource().getNode() instanceof Switch && link.getTarget().getNode() instanceof Switch;
    }

    private static List<Case> examples() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("root.dir"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".xpnet"))
                    .sorted()
                    .map(file -> new Case(file.getFileName().toString(), XpnetFiles.load(file)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
