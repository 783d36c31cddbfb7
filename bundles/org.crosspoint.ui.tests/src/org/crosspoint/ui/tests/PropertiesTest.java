package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.Element;
import org.crosspoint.model.Memory;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.topology.Scenario;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.properties.PropertiesPanel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PropertiesTest extends SessionFixture {
    @BeforeEach
    void showProperties() {
        start(CROSSBAR);
        show(PropertiesPanel::new);
    }

    @Test
    void everyParameterOfTheNetworkAndOfEachKindOfElementHasAField() {
        var subjects = new ArrayList<EObject>(List.of(session.network()));
        subjects.addAll(Networks.hardware(session.network()).stream()
                .collect(Collectors.toMap(Element::eClass, element -> element, (first, next) -> first))
                .values());
        assertEquals(6, subjects.size());
        for (EObject subject : subjects) {
            session.select(List.of(subject));
            Ui.flush();
            Parameter.of(subject.eClass())
                    .forEach(parameter ->
                            assertNotNull(Ui.field(shell, Field.labelOf(parameter.name()), Control.class)));
        }
    }

    @Test
    void theHeadingsComeFromTheEcoreFile() {
        assertTrue(
                Ui.words(shell).lines().toList().containsAll(List.of("Links", "Switches", "Processors and memories")));
        assertSame(
                Ui.field(shell, "Router delay", Text.class).getParent(),
                Ui.field(shell, "Speedup", Text.class).getParent());
    }

    @Test
    void theRoutesAreBuiltAgainOnlyAfterAnEdit() {
        Scenario first = session.scenario();
        session.setSolver("crossbar-queue");
        Ui.settled(session);
        assertSame(first, session.scenario());
        Ui.enter(shell, "Router delay", "2");
        Ui.settled(session);
        assertEquals(2, session.scenario().graph().switches().get(0).routerDelay());
    }

    @Test
    void importNotesAreShownAndCanBeCleared() {
        session.edit("Import", () -> session.network().getImportNotes().addAll(List.of("No subnets.", "No classes.")));
        Ui.flush();
        Text notes = Ui.field(shell, "Import notes", Text.class);
        assertEquals("No subnets.\nNo classes.", notes.getText());
        notes.setText("");
        Ui.send(notes, SWT.FocusOut);
        assertEquals(List.of(), session.network().getImportNotes());
        undo();
        assertEquals(2, session.network().getImportNotes().size());
    }

    @Test
    void aValueIsAppliedUndoneAndRedone() {
        Ui.enter(shell, "Router delay", "2.5");
        assertEquals(2.5, session.network().getRouterDelay());
        undo();
        assertEquals("0", Ui.field(shell, "Router delay", Text.class).getText());
        session.editingDomain().getCommandStack().redo();
        Ui.flush();
        assertEquals("2.5", Ui.field(shell, "Router delay", Text.class).getText());
    }

    @Test
    void aBadValueIsExplainedAndChangesNothing() {
        Ui.enter(shell, "Virtual channels", "0");
        Ui.assertShows(shell, "virtualChannels must be from 1 to 64, not 0");
        Ui.enter(shell, "Link latency", "1,5");
        Ui.assertShows(shell, "decimal point");
        Ui.enter(shell, "Name", "line\013break");
        Ui.assertShows(shell, "Character 5 is the control code U+000B");
        select("M0");
        Ui.enter(shell, "Name", "M1");
        Ui.assertShows(shell, "already");
        assertFalse(session.editingDomain().getCommandStack().canUndo());
    }

    @Test
    void severalElementsAreSetInOneStep() {
        set("M0.slowdown=1.2");
        select("M0", "M1", "P0");
        assertEquals("various", Ui.field(shell, "Slowdown", Text.class).getMessage());
        Ui.enter(shell, "Slowdown", "1.5");
        assertEquals(0.75, Ui.result(session).value("M0", Metrics.UTILIZATION), 1e-9);
        assertEquals(0.75, Ui.result(session).value("M1", Metrics.UTILIZATION), 1e-9);
        undo();
        assertEquals(1.2, ((Memory) named("M0")).getSlowdown());
        assertEquals(1, ((Memory) named("M1")).getSlowdown());
    }

    @Test
    void leavingAMixedFieldUntouchedChangesNothing() {
        set("M0.queueCapacity=2");
        select("M0", "M1");
        Ui.assertShows(shell, "2 memories");
        Ui.send(Ui.field(shell, "Queue capacity", Text.class), SWT.FocusOut);
        assertEquals(new Capacity(2), ((Memory) named("M0")).getQueueCapacity());
    }

    @Test
    void onlyEnterClearsAMixedField() {
        set("M0.queueCapacity=2");
        select("M0", "M1");
        Text capacity = Ui.field(shell, "Queue capacity", Text.class);
        capacity.setText("3");
        capacity.setText("");
        Ui.send(capacity, SWT.FocusOut);
        assertEquals(new Capacity(2), ((Memory) named("M0")).getQueueCapacity());
        Ui.send(capacity, SWT.DefaultSelection);
        assertNull(((Memory) named("M0")).getQueueCapacity());
    }

    @Test
    void halfTypedTextDoesNotPassToTheNextSelection() {
        select("M0");
        Ui.field(shell, "Slowdown", Text.class).setText("7");
        select("M1");
        Ui.send(Ui.field(shell, "Slowdown", Text.class), SWT.FocusOut);
        assertEquals(1, ((Memory) named("M1")).getSlowdown());
    }

    @Test
    void aTypedValueIsInTheModelBeforeAShortcutSuchAsSave() {
        Text text = Ui.field(shell, "Router delay", Text.class);
        text.setText("3");
        Ui.send(text, SWT.KeyDown, event -> event.keyCode = SWT.MOD1);
        assertEquals(3, session.network().getRouterDelay());
    }

    @Test
    void aProcessorsOwnRateIsAnOverrideThatGoesWhenCleared() {
        select("P0", "P1");
        Ui.enter(shell, "Rate", "0");
        assertEquals(0.25, Ui.result(session).value("M0", Metrics.UTILIZATION), 1e-9);
        Ui.enter(shell, "Rate", "");
        assertEquals(List.of(), session.workload().getOverrides());
    }
}
