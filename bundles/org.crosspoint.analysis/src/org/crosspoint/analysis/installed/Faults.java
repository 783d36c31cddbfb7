package org.crosspoint.analysis.installed;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What went wrong in other people's solvers, as sentences for the user. Listening does not load the solvers. */
public final class Faults {
    private static final Set<String> SO_FAR = new LinkedHashSet<>();
    private static final List<Consumer<List<String>>> LISTENERS = new ArrayList<>();

    private Faults() {}

    /** Gives the listener the faults so far, and then each new one, on the thread that meets it. */
    public static synchronized void listen(Consumer<List<String>> listener) {
        LISTENERS.add(listener);
        if (!SO_FAR.isEmpty()) {
            listener.accept(List.copyOf(SO_FAR));
        }
    }

    public static synchronized void forget(Consumer<List<String>> listener) {
        LISTENERS.remove(listener);
    }

    static synchronized void report(List<String> faults) {
        List<String> fresh = faults.stream().filter(SO_FAR::add).toList();
        if (!fresh.isEmpty()) {
            LISTENERS.forEach(listener -> listener.accept(fresh));
        }
    }

    static String skipped(String origin, String reason) {
        return "The drop-in " + origin + " is skipped: " + reason + ".";
    }

    /** What a solver's own code threw, without the wrappers of reflection and of Eclipse. */
    static Throwable rootOf(Throwable failure) {
        var seen = new LinkedHashSet<Throwable>();
        Throwable root = failure;
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            root = cause;
        }
        return root;
    }

    /** A clause that follows the name of the class or solver. */
    static String describe(Throwable failure) {
        Throwable root = rootOf(failure);
        if (root instanceof UnsupportedClassVersionError) {
            return "is built for a newer Java than this one, which is "
                    + Runtime.version().feature();
        }
        if (root instanceof ClassNotFoundException) {
            return "needs the class " + root.getMessage() + ", which is missing";
        }
        return "threw " + root.getClass().getSimpleName() + (root.getMessage() == null ? "" : ": " + root.getMessage());
    }
}
