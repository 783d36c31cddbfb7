package org.crosspoint.exchange.graph;

import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.InputException;

/** Splits DOT text into identifiers and marks, with one token of look-ahead. */
final class DotTokens {
    private final InputText input;
    private final String text;
    private int position;
    private int line = 1;

    private String token = "";
    private boolean identifier;
    private boolean quoted;
    private int tokenLine;

    DotTokens(InputText input) {
        this.input = input;
        text = input.text();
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
        advance();
        while (accept("+")) {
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
        } else if (start < text.length()) {
            char first = text.charAt(position++);
            identifier = isNamePart(first) || first == '-';
            while (identifier && position < text.length() && isNamePart(text.charAt(position))) {
                position++;
            }
        }
        token = text.substring(start, position);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c > Byte.MAX_VALUE && !Character.isWhitespace(c);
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

    private String readQuoted() {
        var value = new StringBuilder();
        next();
        for (char c = next(); c != '"'; c = next()) {
            if (c != '\\') {
                value.append(c);
                continue;
            }
            char escaped = next();
            if (escaped == '"' || escaped == '\\') {
                value.append(escaped);
            } else if (escaped != '\n') {
                value.append(escaped == 'n' ? "\n" : "\\" + escaped);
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
        return text.substring(start + 1, position - 1);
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
