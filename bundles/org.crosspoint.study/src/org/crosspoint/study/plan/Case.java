package org.crosspoint.study.plan;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;

/** A named group of settings that are made together, such as {@code mesh: generator=mesh bufferDepth=2}. */
record Case(String label, List<Setting> settings) {
    /** A label may hold an equals sign and a value a colon, so after an equals sign only a colon and a space part them. */
    private static final Pattern LABELLED = Pattern.compile("([^=]*?|.*?(?=:(?:\\s|$))):(.*)", Pattern.DOTALL);

    /** A name may hold spaces, and a value may not. */
    private static final Pattern SETTING = Pattern.compile("\\S.*?=\\S*");

    /** Without a label, the settings are the label. */
    static Case parse(String text) {
        Matcher parts = LABELLED.matcher(text.strip());
        boolean labelled = parts.matches();
        String label = (labelled ? parts.group(1) : text).strip();
        String rest = String.join(" ", Amount.rejoin(List.of((labelled ? parts.group(2) : text).split(" "))));
        if (label.isEmpty() || !SETTING.matcher(rest).replaceAll("").isBlank()) {
            throw new InputException("'" + text + "' is not a case. Write it as 'LABEL: name=value name=value'.");
        }
        return new Case(
                label,
                SETTING.matcher(rest)
                        .results()
                        .map(found -> Setting.parse(found.group()))
                        .toList());
    }
}
