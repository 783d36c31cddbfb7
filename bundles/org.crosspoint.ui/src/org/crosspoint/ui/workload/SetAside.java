package org.crosspoint.ui.workload;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.Source;
import org.crosspoint.model.Workload;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The values of a workload that another choice of source or traffic has displaced. They come back with their choice
 * for as long as the file is open; the file itself holds only what is in force.
 */
final class SetAside extends AdapterImpl {
    private record Fractions(double hot, double neighbour) {
        static final Fractions NONE = new Fractions(0, 0);
    }

    private final Workload workload;
    private final Map<EClass, Source> sources = new HashMap<>();
    /** Those that the weights of the matrix hold already. */
    private Fractions folded = Fractions.NONE;

    private SetAside(Workload workload) {
        this.workload = workload;
        workload.eAdapters().add(this);
    }

    static SetAside of(Workload workload) {
        return workload.eAdapters().stream()
                .filter(SetAside.class::isInstance)
                .map(SetAside.class::cast)
                .findFirst()
                .orElseGet(() -> new SetAside(workload));
    }

    void keepSource() {
        Optional.ofNullable(workload.getSource())
                .ifPresent(source -> sources.put(source.eClass(), EcoreUtil.copy(source)));
    }

    /** Gives the source the values that one of its kind last had. */
    void restoreSource() {
        Optional.ofNullable(sources.get(workload.getSource().eClass()))
                .ifPresent(former -> workload.setSource(EcoreUtil.copy(former)));
    }

    /** Clears the hot and neighbour fractions, which have gone into the weights of the matrix. */
    void foldFractions() {
        folded = fractions();
        replace(folded, Fractions.NONE);
    }

    /** Puts the folded fractions back when a pattern takes over from the matrix, unless there are new ones. */
    void leaveMatrix() {
        replace(Fractions.NONE, folded);
    }

    /** Takes them out again, or they would count twice. */
    void returnToMatrix() {
        replace(folded, Fractions.NONE);
    }

    private Fractions fractions() {
        return new Fractions(workload.getHotFraction(), workload.getNeighborFraction());
    }

    private void replace(Fractions expected, Fractions next) {
        if (fractions().equals(expected)) {
            workload.setHotFraction(next.hot());
            workload.setNeighborFraction(next.neighbour());
        }
    }
}
