package org.crosspoint.exchange.vtr;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.traffic.NodeLabels;
import org.crosspoint.model.value.InputException;

/**
 * A block of the netlist, which a file of flows gives only as a regular expression for its name.
 *
 * @param name what is left of the expression without the wildcards at its ends
 * @param line where it first appears
 */
record Block(String pattern, String name, int line) {
    private static final Pattern AFFIXES =
            Pattern.compile("^\\^?(\\.\\*)?|(\\[\\^[^\\]]{1,9}\\]|\\\\[Db])?(\\.\\*)?\\$?$");

    /** What matching one name may read. An expression that backtracks could otherwise take years. */
    private static final int MOST_STEPS = 1_000_000;

    private static final int LONGEST = 1000;

    /** @param taken the names of other blocks, in lower case; this one's is added */
    static Block of(Tag flow, String attribute, Set<String> taken) {
        String pattern = flow.text(attribute);
        if (pattern.length() > LONGEST) {
            throw flow.error(attribute + " is longer than " + LONGEST + " characters.");
        }
        String core = AFFIXES.matcher(pattern)
                .replaceAll("")
                .replaceAll("[^\\p{L}\\p{N}_]+", " ")
                .strip()
                .replace(' ', '_');
        String stem = core.matches("\\d*") ? "block" + core : core;
        String name = stem;
        for (int number = 2; !taken.add(NodeLabels.fold(name)); number++) {
            name = stem + "_v" + number;
        }
        return new Block(pattern, name, flow.line());
    }

    /** A test of whether a name from the netlist is this block's. It may throw an {@link InputException}. */
    Predicate<String> matcher() {
        Pattern expression;
        try {
            expression = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new InputException(InputText.quote(pattern) + " is no regular expression: " + e.getDescription());
        }
        boolean literal = AFFIXES.matcher(pattern).replaceAll("").equals(name);
        return text -> text.equals(name)
                || (!literal || text.contains(name))
                        && text.length() <= LONGEST
                        && expression.matcher(new Metered(text)).matches();
    }

    /** A text that can be read only so often. */
    private final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new InputException(InputText.quote(pattern) + " takes too long to match. Simplify it.");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }
    }
}
