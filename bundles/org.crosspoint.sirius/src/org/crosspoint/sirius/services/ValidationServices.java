package org.crosspoint.sirius.services;

import java.util.stream.Collectors;
import org.crosspoint.model.check.Problem;
import org.eclipse.emf.ecore.EObject;

/** Crosspoint's validation as the messages of Sirius's rules, each of which marks an element once. Empty if sound. */
public final class ValidationServices {
    public String errors(EObject subject) {
        return messages(subject, Problem.Severity.ERROR);
    }

    public String warnings(EObject subject) {
        return messages(subject, Problem.Severity.WARNING);
    }

    private static String messages(EObject subject, Problem.Severity severity) {
        return Findings.of(subject).problems(subject).stream()
                .filter(problem -> problem.severity() == severity)
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }
}
