package org.crosspoint.exchange.graph;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parser beside Graphviz itself. The DOT files of the other tests are held against it as they are imported. */
class DotParserTest {
    private static final int RANDOM_GRAPHS = 400;

    @TempDir
    Path folder;

    @BeforeAll
    static void needsGraphviz() {
        assumeTrue(Graphviz.INSTALLED, "Graphviz is not installed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { a, b [x=1]; c, d -- e, f [y=2]; c -- d, d }",
                "graph { subgraph s { a b } subgraph s { c } x -- subgraph s {} }",
                "graph { subgraph s { node [k=1]; a } node [k=2, j=3]; subgraph s { b } c }",
                "graph { subgraph t { subgraph s { a } } subgraph s { b } x -- subgraph s {} }",
                "graph { subgraph s {a} -- subgraph s {b}; {a b} [x=1] }",
                "graph { a -- b [key=k, x=1]; b -- a [key=k, y=2]; a -- b [key=j]; a -- b }",
                "digraph { a -> b [key=k, x=1]; b -> a [key=k, y=2]; edge [z=1]; a -> b [key=k] }",
                "graph { edge [key=k]; a -- b; a -- b; a [key=1] }",
                "strict graph { a -- b [key=k, x=1]; a -- b [key=j, x=2]; a -- b [y=1]; a -- a; a -- a [q=1] }",
                "strict graph { a:p -- b:q:n; b:r -- a:s [dir=forward]; c:x [k=1]; c:u -- d [tailport=v] }",
                "graph { a -- b [x=1;y=2 z=3,][x=4]; a [X=1, x=2] }",
                "graph { x=1; subgraph { x=2; y=3; a } graph [z=1]; \"node\" -- \"edge\" }",
                "graph { a; node [k=1]; a; b; subgraph { node [k=\"\"]; c; a } }",
                "graph { \"a\\\\\" -- \"b\\n\\\"c\\\nd\" -- <x<b>y</b>> + \"z\" -- \"e\nf\" }",
                "DiGraph G { 1. -> .5->-4; 1 -> \"1\"; été_2->東京 # c\n// d\n/* e */ }"
            })
    void eachRuleIsGraphvizs(String text) throws IOException {
        Graphviz.assertAgrees(List.of(Files.writeString(folder.resolve("g.dot"), text)));
    }

    @Test
    void soAreTheirMixtures() throws IOException {
        var files = new ArrayList<Path>();
        for (int seed = 0; seed < RANDOM_GRAPHS; seed++) {
            files.add(Files.writeString(folder.resolve(seed + ".dot"), new RandomDot(seed).graph()));
        }
        Graphviz.assertAgrees(files);
    }

    /** Few names, so that statements often meet. */
    private static final class RandomDot {
        private final Random random;
        private final boolean strict;
        private final boolean directed;

        RandomDot(int seed) {
            random = new Random(seed);
            strict = seed % 2 == 0;
            directed = seed % 4 < 2;
        }

        String graph() {
            return (strict ? "strict " : "") + (directed ? "digraph " : "graph ") + block(0);
        }

        private String block(int depth) {
            return some(depth == 0 ? 8 : 3, pick("; ", "\n"), () -> statement(depth), "{ ", " }");
        }

        private String statement(int depth) {
            return switch (random.nextInt(6)) {
                case 0 -> pick("node ", "edge ") + attributes();
                case 1 -> side(depth) + attributes();
                default ->
                    side(depth)
                            + operator()
                            + some(2, operator(), () -> side(depth), "", "")
                            // Keys let Graphviz put several edges in a strict graph, and it then picks any of them.
                            + (strict ? "" : pick("", "[key=p]", "[key=q]"))
                            + pick("", attributes());
            };
        }

        private String operator() {
            return directed ? " -> " : " -- ";
        }

        private String side(int depth) {
            return depth < 2 && random.nextInt(4) == 0
                    ? pick("", "subgraph ", "subgraph s ", "subgraph t ") + block(depth + 1)
                    : some(2, ", ", () -> pick("a", "b", "c", "\"d\"", "5") + pick("", "", "", ":n"), "", "");
        }

        private String attributes() {
            return some(2, ", ", () -> pick("x", "y", "X") + "=" + pick("1", "2", "three", "\"\""), " [", "]");
        }

        private String some(int most, String between, Supplier<String> part, String before, String after) {
            return Stream.generate(part)
                    .limit(1 + random.nextInt(most))
                    .collect(Collectors.joining(between, before, after));
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
