package org.crosspoint.model.value;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests the known name that a mistyped one, or another tool's word, was meant to be. */
public final class Hints {
    private static final int LONGEST_COMPARED = 100;
    private static final int MOST_LISTED = 12;

    private Hints() {}

    /** A sentence, with a leading space, that suggests the nearest name or lists a few; empty if neither helps. */
    public static String suggest(String typed, Collection<String> known) {
        String choices =
                known.isEmpty() || known.size() > MOST_LISTED ? "" : " Choose from " + String.join(", ", known) + ".";
        return advice(typed, known)
                .or(() -> nearest(typed, known).map(name -> "Did you mean '" + name + "'?"))
                .map(sentence -> " " + sentence)
                .orElse(choices);
    }

    /** Sentences on what to write for a usual word of the field, if that takes more than another name. */
    public static Optional<String> advice(String typed, Collection<String> known) {
        return Synonyms.find(typed, known).map(Synonyms.Synonym::advice).filter(advice -> !advice.isEmpty());
    }

    /** The known name that means the same, or else the nearest if one is near enough to be a slip. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.isEmpty() || typed.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        return Synonyms.find(typed, known)
                .filter(synonym -> synonym.advice().isEmpty())
                .map(Synonyms.Synonym::name)
                .or(() -> nearestInSpelling(typed, known));
    }

    private static Optional<String> nearestInSpelling(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        String best = null;
        double least = Math.max(1, typed.length() / 3) + 0.75;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            double distance = editDistance(lower, candidate);
            if (lower.length() > 2 && candidate.contains(lower)) {
                distance = Math.min(distance, 1.5);
            }
            if (distance < least) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, changes and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
