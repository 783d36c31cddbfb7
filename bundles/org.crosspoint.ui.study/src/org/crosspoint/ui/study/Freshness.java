package org.crosspoint.ui.study;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.support.Cosmetics;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.Plan;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells whether a run still describes its study and the network. Where things are drawn, and the other studies, make no difference. */
@NonNullByDefault({})
final class Freshness extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    static boolean describes(Plan plan, Network network) {
        Network ran = plan.network();
        int saved = Studies.names(network).indexOf(plan.name());
        return saved >= 0
                && new Freshness()
                        .equals(ran.getStudies().get(0), network.getStudies().get(saved))
                && new Freshness().equals(ran, network);
    }

    /** References are compared by id: following them would recurse through the whole network. */
    @Override
    protected boolean haveEqualReference(EObject one, EObject other, EReference reference) {
        if (reference.isContainment()) {
            return super.haveEqualReference(one, other, reference);
        }
        return reference.isTransient() || idsOf(one.eGet(reference)).equals(idsOf(other.eGet(reference)));
    }

    @Override
    protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
        boolean isStudyId = one instanceof Study && feature == XpnetPackage.Literals.ELEMENT__ID;
        return isStudyId || Cosmetics.isCosmetic(feature) || super.haveEqualFeature(one, other, feature);
    }

    private static List<String> idsOf(Object value) {
        Stream<?> targets = value instanceof List<?> many ? many.stream() : Stream.ofNullable(value);
        return targets.map(target -> EcoreUtil.getID((EObject) target)).toList();
    }
}
