package org.crosspoint.exchange.floogen;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;

/** A configuration's {@code params}, which any value may use in a <code>${...}</code>, other params too. */
final class Params {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^{}]*+)\\}");
    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, String> declared = new LinkedHashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private final Set<String> pending = new LinkedHashSet<>();

    private Params() {}

    /** @param overrides values that replace those of the file's params */
    static YamlValue resolve(YamlValue file, Map<String, String> overrides) {
        var params = new Params();
        Map<String, YamlValue> entries =
                file.find("params").map(YamlValue::entries).orElse(Map.of());
        entries.forEach((name, value) -> params.declared.put(name, value.text()));
        overrides.forEach((name, value) -> file.doAt(() -> params.declared.put(params.known(name), value)));
        entries.forEach((name, value) -> value.at(() -> params.valueOf(name)));
        return file.withScalars(scalar -> {
            String text = scalar.text();
            return text.contains("${") ? scalar.at(() -> shown(params.substitute(text))) : text;
        });
    }

    private Object substitute(String text) {
        Matcher references = REFERENCE.matcher(text);
        if (references.matches()) {
            return Expression.evaluate(references.group(1), this::valueOf);
        }
        var result = new StringBuilder();
        references.reset();
        while (references.find()) {
            String value = shown(Expression.evaluate(references.group(1), this::valueOf));
            references.appendReplacement(result, Matcher.quoteReplacement(value));
            Limits.require(result.length(), LONGEST_TEXT, "characters in a text with params");
        }
        return references.appendTail(result).toString();
    }

    private Object valueOf(String name) {
        if (!values.containsKey(known(name))) {
            if (!pending.add(name)) {
                throw new InputException(
                        "the params " + String.join(", ", pending) + " refer to each other in a circle");
            }
            Limits.require(pending.size(), LONGEST_CHAIN, "params that each refer to a later one");
            String text = declared.get(name);
            values.put(name, text.contains("${") ? substitute(text) : Expression.literal(text));
            pending.remove(name);
        }
        return values.get(name);
    }

    private String known(String name) {
        if (!declared.containsKey(name)) {
            throw new InputException("there is no " + InputText.quote(name) + " among the params."
                    + Hints.suggest(name, declared.keySet()));
        }
        return name;
    }

    private static String shown(Object value) {
        return value instanceof Boolean truth ? truth ? "True" : "False" : value.toString();
    }
}
