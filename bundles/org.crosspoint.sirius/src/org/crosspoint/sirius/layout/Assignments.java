package org.crosspoint.sirius.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.AbstractCommand;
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
            owner.eSet(feature, other);
            other = present;
        }
    }

    private final List<Assignment> assignments = new ArrayList<>();

    void set(EObject owner, String name, Object value) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (!Objects.equals(owner.eGet(feature), value)) {
            assignments.add(new Assignment(owner, feature, value));
        }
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
