package org.crosspoint.model.value;

/** The size of a buffer or queue: a whole number, or unlimited. */
public record Capacity(int size) {
    public static final Capacity UNLIMITED = new Capacity(Integer.MAX_VALUE);

    private static final String UNLIMITED_TEXT = "unlimited";

    /** Reads the form that {@link #toString} writes. EMF calls this when it loads a file. */
    public static Capacity valueOf(String text) {
        String trimmed = text.strip();
        if (trimmed.equalsIgnoreCase(UNLIMITED_TEXT)) {
            return UNLIMITED;
        }
        return new Capacity(Integer.parseInt(trimmed));
    }

    public boolean isUnlimited() {
        return size == Integer.MAX_VALUE;
    }

    @Override
    public String toString() {
        return isUnlimited() ? UNLIMITED_TEXT : Integer.toString(size);
    }
}
