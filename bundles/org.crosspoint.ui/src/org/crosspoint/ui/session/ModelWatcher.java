package org.crosspoint.ui.session;

import java.util.Set;
import java.util.function.Consumer;
import org.crosspoint.model.Point;
import org.crosspoint.model.Study;
import org.crosspoint.model.XpnetPackage.Literals;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reports each change to a network, on the thread that makes it, and whether it can alter a result. */
@NonNullByDefault({})
final class ModelWatcher extends EContentAdapter {
    private static final Set<Object> COSMETIC = Set.of(
            Literals.NODE__BOUNDS,
            Literals.PORT__OFFSET,
            Literals.LINK__BENDPOINTS,
            Literals.NETWORK__NAME,
            Literals.NETWORK__DESCRIPTION,
            Literals.NETWORK__STUDIES);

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
        return change.getNotifier() instanceof Point
                || change.getNotifier() instanceof Study
                || COSMETIC.contains(change.getFeature());
    }
}
