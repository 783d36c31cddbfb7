package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;

/** The statements of a BookSim configuration. It keeps track of those that were read, so the rest can be listed. */
final class Configuration {
    /** Starts a comment that holds a setting which BookSim has no key for. */
    static final String OWN_COMMENT = "// crosspoint:";

    private static final Pattern STATEMENT = Pattern.compile("\\s*([A-Za-z_]\\w*)\\s*=\\s*([^=\\s][^=]*)");
    private static final Pattern SECTION = Pattern.compile("\\s*\\[[^\\]]*\\]\\s*");

    /** A value and the line that it stands on. */
    record Entry(String name, String value, int line) {}

    private final InputText input;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final List<Entry> ownSettings = new ArrayList<>();
    private final Set<String> defaults = new LinkedHashSet<>();

    Configuration(InputText input, Notes notes) {
        this.input = input;
        List<String> lines = input.lines();
        String pending = "";
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.startsWith(OWN_COMMENT)) {
                Setting setting = input.at(number, () -> Setting.parse(line.substring(OWN_COMMENT.length())));
                ownSettings.add(new Entry(setting.name(), setting.value(), number));
            } else if (SECTION.matcher(line).matches()) {
                notes.add("Left out the section heading " + line + " on line " + number + ".");
            } else {
                pending = addStatements(pending, line.split("//|#", 2)[0].strip(), number, notes);
            }
        }
        add(pending, lines.size(), notes);
        if (entries.isEmpty()) {
            throw input.error("there is no 'name = value;' statement, so this is not a BookSim configuration.");
        }
    }

    /** Forks leave out the semicolon, so a line's end also ends a statement that is complete. */
    private String addStatements(String pending, String code, int line, Notes notes) {
        String[] parts = (pending + " " + code).split(";", -1);
        for (int i = 0; i < parts.length - 1; i++) {
            add(parts[i], line, notes);
        }
        String rest = parts[parts.length - 1].strip();
        if (rest.matches("\\w*\\s*=?")) {
            return rest;
        }
        add(rest, line, notes);
        return "";
    }

    private void add(String statement, int line, Notes notes) {
        if (statement.isBlank()) {
            return;
        }
        Matcher parts = STATEMENT.matcher(statement);
        if (!parts.matches()) {
            throw input.error(line, InputText.quote(statement.strip()) + " is not a statement. Write name = value;");
        }
        String name = parts.group(1).toLowerCase(Locale.ROOT);
        var entry = new Entry(name, parts.group(2).strip().replaceAll("^\"(.*)\"$", "$1"), line);
        Entry earlier = entries.put(name, entry);
        if (earlier != null && !earlier.value.equals(entry.value)) {
            // BookSim keeps lists and single values apart, and prefers the list.
            Entry kept = earlier.value.startsWith("{") && !entry.value.startsWith("{") ? earlier : entry;
            entries.put(name, kept);
            notes.add(name + " is set on lines " + earlier.line + " and " + line + "; as in BookSim, line " + kept.line
                    + " counts.");
        }
    }

    InputText input() {
        return input;
    }

    List<Entry> ownSettings() {
        return ownSettings;
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    int line(String name) {
        return has(name) ? entries.get(name).line : 0;
    }

    /** The value as it is written, or BookSim's default. */
    String text(String name, String fallback) {
        read.add(name);
        if (!has(name)) {
            defaults.add(name + "=" + fallback);
        }
        return has(name) ? entries.get(name).value : fallback;
    }

    /** The value for the first traffic class, in lower case and without spaces. */
    String word(String name, String fallback) {
        return input.at(
                line(name),
                () -> items(text(name, fallback).toLowerCase(Locale.ROOT)).get(0));
    }

    int whole(String name, int fallback, int least) {
        return wholeIn(name, word(name, Integer.toString(fallback)), least);
    }

    /** One number within the value of a statement. */
    int wholeIn(String name, String text, int least) {
        int value = input.at(line(name), () -> Numbers.parseWhole(text));
        if (value < least) {
            throw error(name, "must be at least " + least + ", not " + value + ".");
        }
        return value;
    }

    double real(String name, double fallback) {
        String word = word(name, Numbers.exact(fallback));
        return input.at(line(name), () -> Numbers.parse(word));
    }

    /** Whether a key that is off by default is on. Its default is not worth a note. */
    boolean isOn(String name) {
        return has(name) && whole(name, 0, 0) != 0;
    }

    /** The items of a list within the value of a statement. */
    List<String> itemsIn(String name, String list) {
        return input.at(line(name), () -> items(list));
    }

    /** Makes a setting that comes from a statement, whose line any error names. */
    void carry(String name, Network network, String settings) {
        input.doAt(line(name), () -> ModelSettings.apply(network, settings));
    }

    InputException error(String name, String fault) {
        return input.error(line(name), name + " " + fault);
    }

    List<Entry> unread() {
        return entries.values().stream()
                .filter(entry -> !read.contains(entry.name))
                .toList();
    }

    /** The defaults that stood in for statements. */
    Set<String> defaultsUsed() {
        return defaults;
    }

    /** The outermost items of a list in braces; anything else is a list of one. */
    private static List<String> items(String value) {
        if (!value.startsWith("{")) {
            return List.of(value.contains("(") ? value.replaceAll("\\s", "") : value);
        }
        String list = value.replaceAll("\\s", "");
        var items = new ArrayList<String>();
        int depth = 0;
        int start = 1;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
            if (depth == 0 != (i == list.length() - 1)) {
                throw new InputException("the braces of " + InputText.quote(value) + " do not match");
            }
            if (depth == 0 || depth == 1 && c == ',') {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        return items;
    }
}
