package org.crosspoint.sirius.files;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Network;
import org.crosspoint.ui.file.Recovery;
import org.crosspoint.ui.file.RecoveryOffer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Shell;

/** The standalone editor's recovery copies, for a network in a session. Use it on the UI thread. */
final class UnsavedWork {
    private final WatchedFile watched;
    private final Recovery recovery;

    /** @param owner lives as long as the session */
    UnsavedWork(WatchedFile watched, Shell owner) {
        this.watched = watched;
        recovery = new Recovery(owner, () -> watched.network().orElseThrow(), watched::file);
    }

    /** Call after an edit, a save or a reload. */
    void update() {
        if (watched.resource().isModified() && watched.network().isPresent()) {
            recovery.keep();
        } else {
            recovery.drop();
        }
    }

    void drop() {
        recovery.drop();
    }

    /** Offers what an earlier run left. Recovering it is an edit, which can be undone. */
    void offer(Shell parent, EditingDomain domain) {
        RecoveryOffer.make(
                parent,
                watched.file(),
                (copy, recovered) -> watched.network().ifPresent(network -> {
                    domain.getCommandStack().execute(replacement(network, recovered));
                    recovery.adopt(copy);
                }));
    }

    /** Moves the content over, since diagrams refer to the network itself. */
    static Command replacement(Network network, Network recovered) {
        return Edits.of(network, "Recover Unsaved Work", () -> {
            for (EStructuralFeature feature : network.eClass().getEAllStructuralFeatures()) {
                Object value = recovered.eGet(feature);
                if (recovered.eIsSet(feature)) {
                    network.eSet(feature, value instanceof List<?> list ? new ArrayList<>(list) : value);
                } else {
                    network.eUnset(feature);
                }
            }
        });
    }
}
