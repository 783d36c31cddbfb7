package org.crosspoint.model.query;

import java.util.Comparator;
import org.crosspoint.model.Node;

/** Orders that do not depend on where an element stands in its file. */
public final class NaturalOrder {
    /** Reads runs of digits as numbers, so that P2 comes before P10. */
    public static final Comparator<String> NAMES = NaturalOrder::compare;

    /** By number, and then, for nodes without one, by name. */
    public static final Comparator<Node> NODES = Comparator.<Node>comparingInt(
                    node -> node.getNumber() == null ? Integer.MAX_VALUE : node.getNumber())
            .thenComparing(Names::of, NAMES);

    private NaturalOrder() {}

    private static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digitsA = digitsAt(a, i);
            int digitsB = digitsAt(b, j);
            if (digitsA > 0 && digitsB > 0 && digitsA != digitsB) {
                return digitsA - digitsB;
            }
            if (a.charAt(i) != b.charAt(j)) {
                return a.charAt(i) - b.charAt(j);
            }
            i++;
            j++;
        }
        return a.length() - b.length();
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
