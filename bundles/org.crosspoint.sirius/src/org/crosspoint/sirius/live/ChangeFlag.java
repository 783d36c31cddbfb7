package org.crosspoint.sirius.live;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;

/** Whether anything in one representation has changed since it was last drawn. */
final class ChangeFlag extends EContentAdapter {
    private @Nullable EObject watched;
    private volatile boolean raised;

    /** Lowers the flag. */
    void watch(EObject representation) {
        if (representation != watched) {
            stop();
            representation.eAdapters().add(this);
            watched = representation;
        }
        raised = false;
    }

    void stop() {
        EObject old = watched;
        if (old != null) {
            old.eAdapters().remove(this);
            watched = null;
        }
    }

    boolean isRaised() {
        return raised;
    }

    @Override
    public void notifyChanged(@Nullable Notification change) {
        super.notifyChanged(change);
        if (change != null && !change.isTouch()) {
            raised = true;
        }
    }
}
