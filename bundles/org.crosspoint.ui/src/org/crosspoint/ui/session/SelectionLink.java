package org.crosspoint.ui.session;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;

/** Keeps the selections of an editor and of its session the same, both ways. */
public final class SelectionLink {
    private boolean passing;

    private SelectionLink() {}

    /**
     * @param editor selects objects of the model, or things that adapt to them
     * @param reveal makes the editor select and show objects of the model, when a view has chosen them
     */
    public static void connect(NetworkSession session, ISelectionProvider editor, Consumer<ISelection> reveal) {
        var link = new SelectionLink();
        editor.addSelectionChangedListener(event -> link.pass(() -> {
            List<EObject> objects = objectsOf(event.getSelection());
            // An editor that has no shape for a stream answers later, and again at each refresh, that it selects
            // nothing.
            if (objects.stream().anyMatch(Element.class::isInstance) || !holdsTraffic(session)) {
                session.select(objects);
            }
        }));
        session.addListener(event -> {
            if (event == SessionEvent.SELECTION) {
                link.pass(() -> reveal.accept(new StructuredSelection(session.selection())));
            }
        });
    }

    /** Whether streams or classes are selected, which are not drawn. */
    private static boolean holdsTraffic(NetworkSession session) {
        return session.selection().stream()
                .anyMatch(object -> object instanceof TrafficStream || object instanceof TrafficClass);
    }

    /** The objects of the model that a selection stands for. */
    public static List<EObject> objectsOf(@Nullable ISelection selection) {
        return selection instanceof IStructuredSelection items
                ? Stream.of(items.toArray())
                        .map(SelectionLink::objectOf)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    private static @Nullable EObject objectOf(Object item) {
        // A Sirius edit part adapts to EObject as its notation, so ask for the element first.
        Element element = Adapters.adapt(item, Element.class);
        return element != null ? element : Adapters.adapt(item, EObject.class);
    }

    private void pass(Runnable update) {
        if (!passing) {
            passing = true;
            try {
                update.run();
            } finally {
                passing = false;
            }
        }
    }
}
