package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;

/** The statements of a BookSim configuration. It keeps track of those that were read, so the rest can be listed. */
final class Configuration {
    private static final Pattern STATEMENT = Pattern.compile("\\s*([A-Za-z_]\\w*)\\s*=\\s*([^=\\s][^=]*)");
    private static final Pattern SECTION = Pattern.compile("\\s*\\[[^\\]]*\\]\\s*");

    /** A value and the line that it stands on. */
    record Entry(String name, String value, int line) {}

    private final InputText input;
    private final Notes notes;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final List<Entry> ownSettings = new ArrayList<>();
    private final Set<String> defaults = new LinkedHashSet<>();

    private int currentClass;

    Configuration(InputText input, Notes notes) {
        this.input = input;
        this.notes = notes;
        List<String> lines = input.lines();
        String pending = "";
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.startsWith(OwnComments.START)) {
                Setting setting = input.at(number, () -> OwnComments.parse(line));
                ownSettings.add(new Entry(setting.name(), setting.value(), number));
            } else if (SECTION.matcher(line).matches()) {
                notes.add("Left out the section heading " + line + " on line " + number + ".");
            } else {
                pending = addStatements(pending, line.split("//|#", 2)[0].strip(), number);
            }
        }
        add(pending, lines.size());
        if (entries.isEmpty()) {
            throw input.error("there is no 'name = value;' statement, so this is not a BookSim configuration.");
        }
        requireBookSims();
    }

    /** Every key has a default, so another program's settings would pass for the default torus. */
    private void requireBookSims() {
        List<String> foreign =
                entries.keySet().stream().filter(name -> !Keys.isKnown(name)).toList();
        boolean telling = has("topology") && has("k")
                || entries.keySet().stream().anyMatch(name -> Keys.isKnown(name) && !Keys.COMMONPLACE.contains(name));
        if (!foreign.isEmpty() && !telling) {
            throw input.error(
                    line(foreign.get(0)),
                    (foreign.size() == entries.size() ? "no key is BookSim's" : "no key is peculiar to BookSim")
                            + ", and it has none called " + InputText.quote(foreign.get(0))
                            + ", so this is not a BookSim configuration. One that is sets topology and"
                            + " routing_function.");
        }
    }

    /** Forks leave out the semicolon, so a line's end also ends a statement that is complete. */
    private String addStatements(String pending, String code, int line) {
        String[] parts = (pending + " " + code).split(";", -1);
        for (int i = 0; i < parts.length - 1; i++) {
            add(parts[i], line);
        }
        String rest = parts[parts.length - 1].strip();
        if (rest.matches("\\w*\\s*=?")) {
            return rest;
        }
        add(rest, line);
        return "";
    }

    private void add(String statement, int line) {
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
            boolean listWins =
                    Keys.NUMBER_OR_LIST.contains(name) && earlier.value.startsWith("{") && !entry.value.startsWith("{");
            Entry kept = listWins ? earlier : entry;
            entries.put(name, kept);
            notes.add(name + " is set on lines " + earlier.line + " and " + line + "; as in BookSim, line " + kept.line
                    + " counts.");
        }
    }

    InputText input() {
        return input;
    }

    Notes notes() {
        return notes;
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

    /** Whether the user or a comment replaces what the statements give for one of our parameters. */
    boolean isOverridden(String parameter) {
        return notes.isChosen(parameter) || ownSettings.stream().anyMatch(entry -> entry.name.equals(parameter));
    }

    /** The value as it is written, or BookSim's default. */
    String text(String name) {
        read.add(name);
        if (!has(name)) {
            defaults.add(name + "=" + Keys.DEFAULTS.get(name));
        }
        return has(name) ? entries.get(name).value : Keys.DEFAULTS.get(name);
    }

    int classes() {
        int classes = isChanged("classes") ? whole("classes", 1) : 1;
        if (classes > Limits.CLASSES) {
            throw error("classes", "is " + classes + ", and the limit is " + Limits.CLASSES + ".");
        }
        return classes;
    }

    /** The class whose values are read from lists. Outside {@link #ofEachClass} it is the first. */
    int currentClass() {
        return currentClass;
    }

    /** Reads something for each class in turn. */
    <T> List<T> ofEachClass(Supplier<T> reading) {
        int before = currentClass;
        var found = new ArrayList<T>();
        int classes = classes();
        for (currentClass = 0; currentClass < classes; currentClass++) {
            found.add(reading.get());
        }
        currentClass = before;
        return found;
    }

    /** The value for the current class, in lower case and without spaces. The last of a list serves all further classes. */
    String word(String name) {
        List<String> values = itemsIn(name, text(name).toLowerCase(Locale.ROOT));
        return values.get(Math.min(currentClass, values.size() - 1));
    }

    int whole(String name, int least) {
        return wholeIn(name, word(name), least);
    }

    /** One number within the value of a statement. */
    int wholeIn(String name, String text, int least) {
        int value = input.at(line(name), () -> Numbers.parseWhole(text));
        if (value < least) {
            throw error(name, "must be at least " + least + ", not " + value + ".");
        }
        return value;
    }

    double real(String name) {
        String word = word(name);
        return input.at(line(name), () -> Numbers.parse(word));
    }

    /** Whether a key that is off by default is on. Its default is not worth a note. */
    boolean isOn(String name) {
        return has(name) && whole(name, 0) != 0;
    }

    /** Whether a key has another value than its default, which is not worth a note. */
    boolean isChanged(String name) {
        return has(name) && !word(name).replaceFirst("\\.0+$", "").equals(Keys.DEFAULTS.get(name));
    }

    /** A statement as the file has it, for a message. */
    String quote(String name) {
        return name + " = " + text(name) + (has(name) ? " (line " + line(name) + ")" : "");
    }

    /** Those of the keys that are changed, quoted. */
    List<String> changed(String... names) {
        return Stream.of(names).filter(this::isChanged).map(this::quote).toList();
    }

    /** The items of a list within the value of a statement. */
    List<String> itemsIn(String name, String list) {
        return input.at(line(name), () -> items(list));
    }

    /** Whether wires are as long as they would be on a chip. BookSim takes only 1 for yes. */
    boolean hasChipLatencies() {
        return whole("use_noc_latency", 0) == 1;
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
