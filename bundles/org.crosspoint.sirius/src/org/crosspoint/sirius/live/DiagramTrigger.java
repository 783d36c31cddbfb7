package org.crosspoint.sirius.live;

import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.model.Network;
import org.crosspoint.sirius.bridge.SiriusDiagram;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.sirius.layout.LayoutReader;
import org.crosspoint.sirius.layout.LayoutWriter;
import org.crosspoint.sirius.services.Findings;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;

/**
 * Completes each transaction of a session, so that one undo takes back all of it: what the user dragged goes into the
 * network, the network's layout goes into its diagrams, and one metric layer is on at a time.
 */
final class DiagramTrigger {
    private final SiriusSession session;
    private WeakReference<Object> lastTransaction = new WeakReference<>(null);

    private DiagramTrigger(SiriusSession session) {
        this.session = session;
    }

    static void install(SiriusSession session) {
        session.addTrigger(new DiagramTrigger(session)::complete);
    }

    /** The command that puts a diagram's views in their places; it cannot execute if they are there. */
    static Command layOut(SiriusDiagram diagram, Network network) {
        diagram.cancelArranging();
        Annotations annotations = Findings.of(network).annotations(diagram.metric());
        return diagram.notation()
                .map(notation -> LayoutWriter.write(network, annotations, notation))
                .orElse(UnexecutableCommand.INSTANCE);
    }

    /** Draws a diagram afresh from its network and the findings, with nothing to undo or save. */
    static void redraw(SiriusSession session, SiriusDiagram diagram, Network network) {
        Findings.of(network).useLayer(diagram.metric());
        session.changeQuietly(diagram.resource(), () -> {
            session.refresh(diagram.representation()).execute();
            if (diagram.lacksViews() || !LiveEditors.diagramsOf(network).contains(diagram)) {
                diagram.createViews();
            }
            Command layout = layOut(diagram, network);
            if (layout.canExecute()) {
                layout.execute();
            }
        });
    }

    private Command complete(List<Notification> notifications) {
        // Later rounds bring what the triggers have done, which must not be taken for the user's dragging.
        boolean firstRound = session.transaction() != lastTransaction.get();
        lastTransaction = new WeakReference<>(session.transaction());

        Set<EObject> changed = new LinkedHashSet<>();
        for (Notification notification : notifications) {
            if (notification.getNotifier() instanceof EObject object) {
                changed.add(object);
            }
            // A new diagram is only announced by its new container.
            if (notification.getNewValue() instanceof EObject added
                    && SiriusDiagram.around(added).isPresent()) {
                changed.add(added);
            }
        }
        Set<Network> edited = new LinkedHashSet<>();
        Map<SiriusDiagram, Set<EObject>> touched = new LinkedHashMap<>();
        for (EObject object : changed) {
            if (EcoreUtil.getRootContainer(object) instanceof Network network) {
                edited.add(network);
            } else {
                SiriusDiagram.around(object)
                        .ifPresent(diagram -> touched.computeIfAbsent(diagram, unused -> new LinkedHashSet<>())
                                .add(object));
            }
        }

        var commands = new CompoundCommand();
        for (Network network : edited) {
            LiveEditors.diagramsOf(network).forEach(diagram -> follow(diagram, network, commands));
        }
        touched.forEach((diagram, objects) -> diagram.network()
                .filter(network -> !edited.contains(network))
                .ifPresent(network -> {
                    if (firstRound) {
                        LiveEditors.noteChange(diagram);
                    }
                    commands.appendIfCanExecute(react(diagram, network, firstRound ? objects : Set.of()));
                }));
        return commands;
    }

    /** Even with automatic refresh off: views that came and went outside this transaction would upset its undo. */
    private void follow(SiriusDiagram diagram, Network network, CompoundCommand commands) {
        if (!session.refreshesAutomatically()) {
            commands.append(session.refresh(diagram.representation()));
        }
        commands.appendIfCanExecute(layOut(diagram, network));
    }

    private Command react(SiriusDiagram diagram, Network network, Set<EObject> gesture) {
        List<EObject> layers = diagram.metricLayers();
        if (layers.size() > 1) {
            EObject owner = diagram.representation();
            return new RemoveCommand(
                            session.domain(),
                            owner,
                            owner.eClass().getEStructuralFeature("activatedLayers"),
                            layers.subList(0, layers.size() - 1))
                    .chain(session.refresh(diagram.representation()));
        }
        if (!gesture.isEmpty() && LiveEditors.diagramsOf(network).contains(diagram)) {
            Command dragged = LayoutReader.read(network, gesture);
            if (dragged.canExecute()) {
                return dragged;
            }
        }
        return layOut(diagram, network);
    }
}
