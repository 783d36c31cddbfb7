package org.crosspoint.compatibility;

import java.util.Optional;
import org.crosspoint.compatibility.Promises.Subject;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the metamodel promises to the files that are saved, and to those who set its attributes by name. */
final class SavedForm {
    private static final String PARAMETER = "http://www.crosspoint.org/parameter";

    private SavedForm() {}

    static void describe(EPackage metamodel, Promises promises) {
        promises.about("saved namespace " + metamodel.getNsURI());
        for (EClassifier classifier : metamodel.getEClassifiers()) {
            if (classifier instanceof EEnum words) {
                Subject subject = promises.about("saved " + words.getName());
                words.getELiterals().forEach(word -> subject.offers("takes " + word.getLiteral()));
            } else if (classifier instanceof EClass type && !type.isAbstract()) {
                describe(type, promises);
            }
        }
    }

    private static void describe(EClass type, Promises promises) {
        Subject subject = promises.about("saved " + type.getName());
        type.getEAllSuperTypes().forEach(supertype -> subject.offers("is a " + supertype.getName()));
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (!feature.isTransient()) {
                if (feature.isRequired()) {
                    subject.demands(feature.getName());
                }
                describe(feature, promises.about("saved " + type.getName() + "." + feature.getName()));
            }
        }
    }

    private static void describe(EStructuralFeature feature, Subject subject) {
        String verb = feature instanceof EReference reference && !reference.isContainment() ? "refers to " : "holds ";
        subject.offers(verb
                + (feature.isMany() ? "many " : "one ")
                + feature.getEType().getName());
        if (feature instanceof EAttribute attribute && !attribute.isMany()) {
            // A file leaves out a value that equals the default, so another default would change the saved networks.
            Object absent = attribute.isUnsettable() ? null : attribute.getDefaultValue();
            subject.offers("when left out is " + (absent == null ? "unset" : absent));
        }
        EAnnotation parameter = feature.getEAnnotation(PARAMETER);
        if (parameter != null) {
            subject.offers("is a parameter");
            detail(parameter, "min").or(() -> detail(parameter, "above")).ifPresent(subject::takesFrom);
            detail(parameter, "above").ifPresent(least -> subject.demands("more than " + least));
            detail(parameter, "max").ifPresent(subject::takesUpTo);
        }
    }

    private static Optional<String> detail(EAnnotation annotation, String key) {
        return Optional.ofNullable(annotation.getDetails().get(key));
    }
}
