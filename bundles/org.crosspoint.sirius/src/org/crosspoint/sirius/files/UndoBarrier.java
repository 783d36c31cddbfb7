package org.crosspoint.sirius.files;

import java.util.HashMap;
import java.util.Map;
import org.crosspoint.model.Network;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;

/**
 * Ends the undo history when a network is loaded, reloaded or unloaded. Sirius does those things in commands, and
 * undoing one would put back objects that have been unloaded and are empty shells.
 */
final class UndoBarrier {
    private final EditingDomain domain;
    private Map<Resource, EObject> networks;

    private UndoBarrier(EditingDomain domain) {
        this.domain = domain;
        networks = loadedNetworks();
    }

    /** @param onLoad runs after each command that has changed which networks are loaded */
    static void install(EditingDomain domain, Runnable onLoad) {
        var barrier = new UndoBarrier(domain);
        if (!barrier.networks.isEmpty()) {
            domain.getCommandStack().flush();
        }
        domain.getCommandStack().addCommandStackListener(event -> {
            if (barrier.noticeLoading()) {
                domain.getCommandStack().flush();
                onLoad.run();
            }
        });
    }

    private synchronized boolean noticeLoading() {
        Map<Resource, EObject> before = networks;
        networks = loadedNetworks();
        return !networks.equals(before);
    }

    private Map<Resource, EObject> loadedNetworks() {
        var found = new HashMap<Resource, EObject>();
        for (Resource resource : domain.getResourceSet().getResources().toArray(Resource[]::new)) {
            if (!resource.getContents().isEmpty() && resource.getContents().get(0) instanceof Network network) {
                found.put(resource, network);
            }
        }
        return found;
    }
}
