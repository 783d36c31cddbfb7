package org.crosspoint.model.value;

/** The user's input cannot be used. The message names the place and the remedy, and is all that the user sees. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
