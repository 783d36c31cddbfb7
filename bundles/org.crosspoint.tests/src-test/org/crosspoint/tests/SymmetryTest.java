package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.topology.symmetry.Automorphism;
import org.crosspoint.topology.symmetry.Symmetries;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** An element with a value of its own, whichever parameter it is, is not solved as if it were like the others. */
class SymmetryTest {
    /** A one-way ring can only be turned, so one odd element leaves it no symmetry. */
    private static final String RING = "torus radix=4 dimensions=1 direction=unidirectional routing=shortest-path ";

    private static final Set<EClass> OF_ONE_ELEMENT = Set.of(
            XpnetPackage.Literals.PROCESSOR,
            XpnetPackage.Literals.MEMORY,
            XpnetPackage.Literals.SWITCH,
            XpnetPackage.Literals.LINK,
            XpnetPackage.Literals.SOURCE_OVERRIDE);

    /** An address says nothing of what an element is like, and what has failed is no part of the graph. */
    private static final Set<String> NO_TRAITS = Set.of("coordinates", "failed");

    @TestFactory
    Stream<DynamicTest> everyParameterOfAnElementIsATrait() {
        Stream<Edit> edits = Edit.all().stream()
                .filter(edit -> OF_ONE_ELEMENT.contains(edit.feature().getEContainingClass()) && !edit.isDefault())
                .filter(edit -> Parameter.find(
                                edit.feature().getEContainingClass(),
                                edit.feature().getName())
                        .isPresent())
                .filter(edit -> !NO_TRAITS.contains(edit.feature().getName()));
        return DynamicTest.stream(edits, Edit::toString, edit -> {
            boolean closed = Parameter.find(
                            XpnetPackage.Literals.CLOSED_SOURCE, edit.feature().getName())
                    .isPresent();
            Network ring = Preparation.of(Settings.generate(RING + (closed ? "outstanding=2" : "rate=0.01")), edit);
            assertFalse(symmetries(ring).isEmpty());
            assertTrue(symmetries(edit.attempts(ring, 2).iterator().next()).isEmpty());
        });
    }

    private static List<Automorphism> symmetries(Network network) {
        return Symmetries.of(Scenario.of(network));
    }
}
