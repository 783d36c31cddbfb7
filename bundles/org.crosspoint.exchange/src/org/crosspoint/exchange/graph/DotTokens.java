package org.crosspoint.exchange.graph;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.InputException;

/** Splits DOT text into identifiers and marks, with one token of look-ahead. */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    /** What a reader takes for one word. Graphviz does only if it is a name or a numeral. */
    private static final Pattern WORD = Pattern.compile("-?[\\w.\\P{ASCII}]+");

    private static final Pattern NAME_OR_NUMERAL =
            Pattern.compile("[a-zA-Z_\\P{ASCII}][\\w\\P{ASCII}]*|-?(\\d+\\.?\\d*|\\.\\d+)");

    private final Consumer<String> onHtml;
    private final Matcher word;
    private final InputText input;
    private final String text;
    private int position;
    private int line = 1;

    private String token = "";
    private boolean identifier;
    private boolean quoted;
    private int tokenLine;

    /** @param onHtml hears of each text in angle brackets */
    DotTokens(InputText input, Consumer<String> onHtml) {
        this.input = input;
        this.onHtml = onHtml;
        text = input.text();
        word = WORD.matcher(text);
        advance();
    }

    int line() {
        return tokenLine;
    }

    boolean atEnd() {
        return token.isEmpty() && !identifier;
    }

    /** Whether the next token is this mark or keyword. */
    boolean is(String word) {
        return !quoted && token.equalsIgnoreCase(word);
    }

    boolean isIdentifier() {
        return identifier;
    }

    boolean accept(String word) {
        boolean found = is(word);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    String identifier() {
        if (!identifier) {
            throw unexpected("a name");
        }
        var joined = new StringBuilder(token);
        boolean joinable = quoted;
        advance();
        while (joinable && accept("+")) {
            if (!quoted) {
                throw unexpected("quoted text");
            }
            joined.append(token);
            advance();
        }
        return joined.toString();
    }

    InputException unexpected(String wanted) {
        return input.error(
                tokenLine,
                wanted + " should come here, but "
                        + (atEnd()
                                ? "the file ends. Restore the rest of it."
                                : InputText.quote(token) + " does. Correct the DOT syntax."));
    }

    private void advance() {
        skipSpace();
        tokenLine = line;
        int start = position;
        quoted = text.startsWith("\"", start) || text.startsWith("<", start);
        identifier = quoted;
        if (quoted) {
            token = text.charAt(start) == '"' ? readQuoted() : readHtml();
            return;
        }
        if (text.startsWith("--", start) || text.startsWith("->", start)) {
            position += 2;
        } else if (word.region(start, text.length()).lookingAt()) {
            position = word.end();
            identifier = !KEYWORDS.contains(word.group().toLowerCase(Locale.ROOT));
            requireOneWord(start);
        } else if (start < text.length()) {
            position++;
        }
        token = text.substring(start, position);
    }

    /** Graphviz would refuse {@code a.b}, and make two nodes of {@code 2b} or {@code a-1}. */
    private void requireOneWord(int start) {
        String found = word.group();
        boolean hyphenated = text.startsWith("-", position)
                && word.region(position, text.length()).lookingAt();
        if (hyphenated || !NAME_OR_NUMERAL.matcher(found).matches()) {
            throw input.error(
                    line,
                    "to Graphviz, " + InputText.quote(hyphenated ? text.substring(start, word.end()) : found)
                            + " is not one name or number. Put it in double quotes.");
        }
    }

    private void skipSpace() {
        while (position < text.length()) {
            if (text.startsWith("/*", position)) {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw input.error(line, "this comment is never closed. Add */.");
                }
                while (position < end + 2) {
                    next();
                }
            } else if (text.startsWith("//", position) || text.charAt(position) == '#') {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (Character.isWhitespace(text.charAt(position))) {
                next();
            } else {
                return;
            }
        }
    }

    /** Only a quote and a line end are escaped here. Other backslashes stay, for labels to interpret. */
    private String readQuoted() {
        var value = new StringBuilder();
        next();
        for (char c = next(); c != '"'; c = next()) {
            if (c != '\\') {
                value.append(c);
                continue;
            }
            char escaped = next();
            if (escaped == '"') {
                value.append(escaped);
            } else if (escaped != '\n') {
                value.append(c).append(escaped);
            }
        }
        return value.toString();
    }

    private String readHtml() {
        int start = position;
        int depth = 0;
        do {
            char c = next();
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
        } while (depth > 0);
        String html = text.substring(start + 1, position - 1);
        onHtml.accept(html);
        return html;
    }

    private char next() {
        if (position == text.length()) {
            throw input.error(tokenLine, "the quoted text that starts here is never closed. Close it.");
        }
        char c = text.charAt(position++);
        line += c == '\n' ? 1 : 0;
        return c;
    }
}
