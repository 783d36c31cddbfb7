package org.crosspoint.compatibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What programs, scripts and files can rely on, as statements about subjects. An offer, such as a method or a flag, must
 * stay. A demand, such as a method to implement or a flag to give, must not be added to a subject that is released.
 */
final class Promises {
    private static final String DEMAND = "requires ";
    private static final String LEAST = "takes from ";
    private static final String GREATEST = "takes up to ";
    private static final String PROTECTED = "protected ";
    private static final String INDENT = "  ";

    private final SortedMap<String, SortedSet<String>> statements = new TreeMap<>();

    /** Collects the statements about one subject. */
    static final class Subject {
        private final Set<String> statements;

        private Subject(Set<String> statements) {
            this.statements = statements;
        }

        Subject offers(String statement) {
            statements.add(statement.replace("\n", "\\n").strip());
            return this;
        }

        Subject demands(String what) {
            return offers(DEMAND + what);
        }

        Subject takesFrom(Object least) {
            return offers(LEAST + least);
        }

        Subject takesUpTo(Object greatest) {
            return offers(GREATEST + greatest);
        }
    }

    /** Promises that the subject exists. */
    Subject about(String subject) {
        return new Subject(statements.computeIfAbsent(subject, name -> new TreeSet<>()));
    }

    /** Reads the form of {@link #toString}. Lines that start with {@code #} are comments. */
    static Promises parse(String text) {
        var promises = new Promises();
        Subject subject = null;
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                subject.offers(line);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                subject = promises.about(line);
            }
        }
        return promises;
    }

    /** One sentence for each promise of a release that these break. */
    List<String> breaksOf(Promises released) {
        var breaks = new ArrayList<String>();
        released.statements.forEach((subject, before) -> {
            Set<String> after = statements.get(subject);
            if (after == null) {
                breaks.add(subject + " is gone");
                return;
            }
            before.stream()
                    .filter(statement -> !statement.startsWith(DEMAND) && !isKept(statement, after))
                    .forEach(statement -> breaks.add(subject + " has lost: " + statement));
            after.stream()
                    .filter(statement -> statement.startsWith(DEMAND) && !before.contains(statement))
                    .forEach(statement -> breaks.add(subject + " newly " + statement));
        });
        return breaks;
    }

    /** What the next release would promise too. */
    Promises beyond(Promises released) {
        var additions = new Promises();
        statements.forEach((subject, after) -> {
            var added = new TreeSet<>(after);
            added.removeAll(released.statements.getOrDefault(subject, new TreeSet<>()));
            if (!added.isEmpty() || !released.statements.containsKey(subject)) {
                additions.statements.put(subject, added);
            }
        });
        return additions;
    }

    /** A range may widen, and a protected member may become public. */
    private static boolean isKept(String statement, Set<String> after) {
        if (statement.startsWith(LEAST) || statement.startsWith(GREATEST)) {
            String side = statement.startsWith(LEAST) ? LEAST : GREATEST;
            int narrower = side.equals(LEAST) ? 1 : -1;
            return after.stream()
                    .filter(other -> other.startsWith(side))
                    .noneMatch(other -> bound(other, side).compareTo(bound(statement, side)) == narrower);
        }
        return after.contains(statement)
                || statement.startsWith(PROTECTED) && after.contains(statement.substring(PROTECTED.length()));
    }

    private static BigDecimal bound(String statement, String side) {
        return new BigDecimal(statement.substring(side.length()));
    }

    /** Each subject on a line, with its statements indented below it. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        statements.forEach((subject, about) -> {
            text.append(subject).append('\n');
            about.forEach(statement -> text.append(INDENT).append(statement).append('\n'));
        });
        return text.toString();
    }
}
