package org.crosspoint.simulation.kernel;

import java.util.Arrays;

/** Hands out messages and takes them back. */
public final class MessagePool {
    private final IntList free = new IntList();
    private Message[] all = new Message[64];
    private int made;

    public Message take() {
        if (!free.isEmpty()) {
            return all[free.removeLast()];
        }
        if (made == all.length) {
            all = Arrays.copyOf(all, 2 * made);
        }
        all[made] = new Message(made);
        return all[made++];
    }

    public void giveBack(Message message) {
        free.add(message.id);
    }

    public Message get(int id) {
        return all[id];
    }
}
