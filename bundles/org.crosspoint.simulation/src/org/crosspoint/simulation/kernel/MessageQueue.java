package org.crosspoint.simulation.kernel;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * First in, first out, linked through the messages. A message may be in several queues if it is the last in all but
 * one, as a worm is: only the buffer that holds its tail can have another message behind it.
 */
public final class MessageQueue {
    private @Nullable Message first;
    private @Nullable Message last;

    public boolean isEmpty() {
        return first == null;
    }

    public Message first() {
        return Objects.requireNonNull(first);
    }

    public void add(Message message) {
        Message before = last;
        if (before == null) {
            first = message;
        } else {
            before.next = message;
        }
        last = message;
    }

    public Message removeFirst() {
        Message removed = first();
        first = removed.next;
        removed.next = null;
        if (first == null) {
            last = null;
        }
        return removed;
    }
}
