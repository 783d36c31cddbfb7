package org.crosspoint.model.check;

import java.util.List;
import org.crosspoint.model.value.InputException;

/** A model has errors that stop it from being analysed. */
public final class InvalidModelException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> errors;

    private InvalidModelException(List<Problem> errors) {
        super(errors.get(0).locatedMessage()
                + (errors.size() > 1 ? " (Validation lists " + (errors.size() - 1) + " more.)" : ""));
        this.errors = errors;
    }

    public InvalidModelException(Problem error) {
        this(List.of(error));
    }

    /** Throws if any of the problems is an error. */
    public static void throwIfAny(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new InvalidModelException(errors);
        }
    }

    public List<Problem> errors() {
        return errors;
    }
}
