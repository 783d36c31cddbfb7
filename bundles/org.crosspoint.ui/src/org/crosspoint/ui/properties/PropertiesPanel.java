package org.crosspoint.ui.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosspoint.model.Element;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.Note;
import org.crosspoint.model.Port;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.controls.Notes;
import org.crosspoint.ui.controls.Refresher;
import org.crosspoint.ui.forms.FieldForm;
import org.crosspoint.ui.forms.FormPage;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** The properties of what is selected in a session, or of the network if nothing is. */
public final class PropertiesPanel extends FormPage {
    private static final int MOST_PROBLEMS = 3;

    private final NetworkSession session;
    private final FieldForm form = new FieldForm(body(), this::showHelp);
    private final Notes notes = new Notes(body());
    private List<? extends EObject> subjects = List.of();

    public PropertiesPanel(Composite parent, NetworkSession session) {
        super(parent);
        this.session = session;
        Refresher.on(
                session,
                this,
                this::refresh,
                SessionEvent.MODEL,
                SessionEvent.SELECTION,
                SessionEvent.REQUEST,
                SessionEvent.PROBLEMS);
        // Only a stream shows figures here.
        var afterAnalysis = new Refresher(this, this::refresh);
        session.addListener(this, event -> {
            if (event == SessionEvent.ANALYSIS && subjects.stream().anyMatch(TrafficStream.class::isInstance)) {
                afterAnalysis.request();
            }
        });
    }

    private void refresh() {
        List<Element> elements = session.selection().stream()
                .filter(object -> object instanceof Node
                        || object instanceof Port
                        || object instanceof Link
                        || object instanceof Group
                        || object instanceof Note
                        || object instanceof TrafficStream
                        || object instanceof TrafficClass)
                .map(Element.class::cast)
                .toList();
        List<? extends EObject> next = elements.isEmpty() ? List.of(session.network()) : elements;
        if (!next.equals(subjects)) {
            clearHelp();
        }
        subjects = next;
        if (!elements.isEmpty() && session.shownNetwork() != session.network()) {
            form.show(List.of(), List.of());
            notes.show(List.of(new Notes.Note(
                    Icon.NOTE,
                    "This is a preview at another size. Go back to the file's values to edit its elements.")));
            return;
        }
        form.show(
                subjects,
                elements.isEmpty()
                        ? new NetworkSections(session).sections()
                        : new ElementSections(session).sections(elements));
        Set<EObject> shown = new HashSet<>(subjects);
        notes.show(session.problems().stream()
                .filter(problem -> shown.contains(problem.subject()))
                .limit(MOST_PROBLEMS)
                .map(Notes.Note::of)
                .toList());
    }
}
