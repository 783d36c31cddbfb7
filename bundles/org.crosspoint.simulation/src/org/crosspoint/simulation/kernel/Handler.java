package org.crosspoint.simulation.kernel;

/** Something that happens to a message. Keep handlers in fields: a method reference allocates each time it is made. */
@FunctionalInterface
public interface Handler {
    void handle(Message message);
}
