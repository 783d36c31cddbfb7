package org.crosspoint.sirius.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crosspoint.sirius.bridge.Features;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Sets many features as one command. Values that are already right are left out, so that a trigger comes to rest. */
final class Assignments extends AbstractCommand {
    private static final class Assignment {
        private final EObject owner;
        private final EStructuralFeature feature;
        private @Nullable Object other;

        Assignment(EObject owner, EStructuralFeature feature, Object value) {
            this.owner = owner;
            this.feature = feature;
            other = value;
        }

        void swap() {
            Object present = owner.eGet(feature);
            if (feature.isMany()) {
                present = List.copyOf((List<?>) present);
                reorder((EList<?>) owner.eGet(feature), (List<?>) Objects.requireNonNull(other));
            } else {
                owner.eSet(feature, other);
            }
            other = present;
        }

        /** By moves, since a view that was taken out would lose its lines. */
        private static void reorder(EList<?> list, List<?> order) {
            int next = 0;
            for (Object item : order) {
                int at = list.indexOf(item);
                if (at > next) {
                    list.move(next, at);
                }
                next += at < 0 ? 0 : 1;
            }
        }
    }

    private final List<Assignment> assignments = new ArrayList<>();

    void set(EObject owner, String name, Object value) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (!Objects.equals(owner.eGet(feature), value)) {
            assignments.add(new Assignment(owner, feature, value));
        }
    }

    void sort(EObject owner, String name, Comparator<EObject> order) {
        set(owner, name, Features.many(owner, name).stream().sorted(order).toList());
    }

    /** Sets an attribute whose Java type is not on the class path, from the text that a file would hold. */
    void setText(EObject owner, String name, String text) {
        var attribute = (EAttribute) owner.eClass().getEStructuralFeature(name);
        if (!text.equals(EcoreUtil.convertToString(attribute.getEAttributeType(), owner.eGet(attribute)))) {
            assignments.add(
                    new Assignment(owner, attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text)));
        }
    }

    @Override
    protected boolean prepare() {
        return !assignments.isEmpty();
    }

    @Override
    public void execute() {
        assignments.forEach(Assignment::swap);
    }

    @Override
    public void undo() {
        execute();
    }

    @Override
    public void redo() {
        execute();
    }
}
