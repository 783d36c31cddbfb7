package org.crosspoint.sirius.bridge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.model.Network;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the models of Sirius and GMF through EMF's reflection. A feature that an object lacks reads as unset. */
public final class Features {
    private Features() {}

    public static @Nullable Object value(EObject owner, String name) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        return feature == null ? null : owner.eGet(feature);
    }

    public static Optional<EObject> one(EObject owner, String name) {
        return value(owner, name) instanceof EObject found ? Optional.of(found) : Optional.empty();
    }

    public static List<EObject> many(EObject owner, String name) {
        return value(owner, name) instanceof List<?> found
                ? found.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    /** The diagram or table of a network that is or contains the object, if it has one of these descriptions. */
    static Optional<EObject> representationAround(@Nullable Object object, Set<String> descriptions) {
        for (EObject part = object instanceof EObject start ? start : null; part != null; part = part.eContainer()) {
            if (value(part, "description") instanceof EObject description
                    && descriptions.contains(text(description, "name"))
                    && value(part, "target") instanceof Network) {
                return Optional.of(part);
            }
        }
        return Optional.empty();
    }

    public static int number(EObject owner, String name) {
        return value(owner, name) instanceof Integer found ? found : 0;
    }

    public static String text(EObject owner, String name) {
        return value(owner, name) instanceof String found ? found : "";
    }
}
