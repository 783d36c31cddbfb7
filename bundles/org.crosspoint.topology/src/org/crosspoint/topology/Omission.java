package org.crosspoint.topology;

/**
 * Something in the model that a result does not reflect.
 *
 * @param parameter its name, such as {@code routerDelay}
 * @param reason a sentence
 */
public record Omission(String parameter, String reason) {
    @Override
    public String toString() {
        return parameter + ": " + reason;
    }
}
