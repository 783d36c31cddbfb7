package org.crosspoint.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosspoint.model.parameter.Parameter;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** Every parameter is within the range that the Ecore file gives it. */
final class RangeRule {
    private final Consumer<Problem> report;
    private final Map<EClass, List<Parameter>> parameters = new HashMap<>();

    RangeRule(Consumer<Problem> report) {
        this.report = report;
    }

    void check(EObject object) {
        for (Parameter parameter : parameters.computeIfAbsent(object.eClass(), Parameter::of)) {
            if (object.eIsSet(parameter.attribute())) {
                parameter
                        .complaint(object.eGet(parameter.attribute()))
                        .ifPresent(fault -> report.accept(Problem.error(object, fault, "Change it.")));
            }
        }
    }
}
