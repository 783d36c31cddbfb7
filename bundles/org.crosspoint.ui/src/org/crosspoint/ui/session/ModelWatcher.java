package org.crosspoint.ui.session;

import java.util.function.Consumer;
import org.crosspoint.model.support.Cosmetics;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reports each change to a network, on the thread that makes it, and whether it can alter a result. */
@NonNullByDefault({})
final class ModelWatcher extends EContentAdapter {
    private final Consumer<Boolean> onChange;

    ModelWatcher(Consumer<Boolean> onChange) {
        this.onChange = onChange;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch() && change.getFeature() != null) {
            onChange.accept(!isCosmetic(change));
        }
    }

    private static boolean isCosmetic(Notification change) {
        return Cosmetics.isCosmetic((EObject) change.getNotifier(), (EStructuralFeature) change.getFeature());
    }
}
