package org.crosspoint.ui.editor;

import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SelectionLink;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** Offers the selection of a session to the workbench. With nothing selected, that is the network itself. */
@NonNullByDefault({})
final class SessionSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private NetworkSession session;

    void follow(NetworkSession followed) {
        session = followed;
        followed.addListener(event -> {
            if (event == SessionEvent.SELECTION) {
                announce();
            }
        });
    }

    void announce() {
        var event = new SelectionChangedEvent(this, getSelection());
        listeners.forEach(listener -> listener.selectionChanged(event));
    }

    @Override
    public ISelection getSelection() {
        if (session == null) {
            return StructuredSelection.EMPTY;
        }
        return new StructuredSelection(
                session.selection().isEmpty() ? List.of(session.network()) : session.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (session != null) {
            session.select(SelectionLink.objectsOf(selection).stream()
                    .filter(object -> !(object instanceof Network))
                    .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
