package org.crosspoint.ui.editor.gesture;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crosspoint.diagram.edit.Parts;
import org.crosspoint.diagram.paint.Painter;
import org.crosspoint.diagram.paint.ScenePainter;
import org.crosspoint.diagram.paint.Viewport;
import org.crosspoint.diagram.scene.PortFigure;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.value.InputException;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.editor.canvas.DiagramCanvas;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SelectionLink;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.BusyIndicator;

/** Finds what the pointer means, and puts the user's edits on the command stack. */
public final class Editing {
    /** How near the pointer must come to a link or a port, in pixels. */
    static final double REACH = 6;

    private final DiagramCanvas canvas;
    private final NetworkSession session;

    public Editing(DiagramCanvas canvas) {
        this.canvas = canvas;
        session = canvas.session();
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public NetworkSession session() {
        return session;
    }

    /** False while a study shows the network at another size, which is only a copy. */
    public boolean isPossible() {
        return session.shownNetwork() == session.network();
    }

    /** Makes an edit and selects what it made, or tells the user why it cannot be made. */
    public void apply(Function<Network, Command> edit) {
        Actions.explaining(() -> {
            if (!isPossible()) {
                throw new InputException(
                        "This is a point of a study at another size. Go back to the network to edit it.");
            }
            Command command = edit.apply(session.network());
            if (command.canExecute()) {
                canvas.camera().hold();
                BusyIndicator.showWhile(canvas.getDisplay(), () -> session.execute(command));
                List<EObject> made = SelectionLink.objectsOf(
                        new StructuredSelection(command.getResult().toArray()));
                if (!made.isEmpty() && !new HashSet<>(session.selection()).containsAll(made)) {
                    session.select(made);
                }
            }
        });
    }

    /** The selected nodes, groups and notes, as they would move. */
    public List<Element> selectedParts() {
        return Parts.among(session.shownNetwork(), session.selection());
    }

    /** The one selected object, if there is just one and it is of this kind. */
    public <T> Optional<T> selectedOne(Class<T> kind) {
        List<EObject> selection = session.selection();
        return selection.stream()
                .filter(object -> selection.size() == 1 && kind.isInstance(object))
                .map(kind::cast)
                .findFirst();
    }

    Viewport view() {
        return canvas.camera().view();
    }

    Theme theme() {
        return canvas.scene().theme();
    }

    void highlight(Painter painter, Element element) {
        new ScenePainter(canvas.scene(), painter, view()).highlight(element, theme().route(), 2);
    }

    /** Ports that have links can be picked only where they are shown. */
    Optional<Element> elementAt(Pointer pointer) {
        Scene scene = canvas.scene();
        Optional<Element> port = view().zoom() >= ScenePainter.PORT_ZOOM
                ? scene.portAt(pointer.place(), 4 / view().zoom()).map(PortFigure::port)
                : Optional.empty();
        return port.or(() -> scene.flaggedAt(pointer.place(), view().zoom()))
                .or(() -> scene.elementAt(pointer.place(), REACH / view().zoom()));
    }

    /** The node or port under the pointer. */
    Optional<Element> terminalAt(Pointer pointer) {
        return elementAt(pointer).filter(element -> element instanceof Node || element instanceof Port);
    }
}
