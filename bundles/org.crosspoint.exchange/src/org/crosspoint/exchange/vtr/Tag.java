package org.crosspoint.exchange.vtr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** An XML element of one of VTR's files. */
record Tag(InputText input, String name, int line, Map<String, String> attributes, List<Tag> children) {
    /** Refuses attributes that VTR does not have, since a misspelt one would be lost. */
    Tag allowing(String... known) {
        for (String attribute : attributes.keySet()) {
            if (!List.of(known).contains(attribute)) {
                throw error("<" + name + "> has no attribute " + InputText.quote(attribute) + "."
                        + Hints.suggest(attribute, List.of(known)));
            }
        }
        return this;
    }

    Tag holding(String... known) {
        for (Tag child : children) {
            if (!List.of(known).contains(child.name)) {
                throw child.error("<" + name + "> cannot hold " + InputText.quote(child.name) + "."
                        + (known.length == 0 ? " End it with />." : Hints.suggest(child.name, List.of(known))));
            }
        }
        return this;
    }

    List<Tag> all(String child) {
        return children.stream().filter(tag -> tag.name.equals(child)).toList();
    }

    Optional<Tag> only(String child) {
        if (all(child).size() > 1) {
            throw all(child).get(1).error("<" + child + "> is given twice. Remove one.");
        }
        return all(child).stream().findFirst();
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    String text(String attribute) {
        String text = attributes.getOrDefault(attribute, "").strip();
        if (text.isEmpty()) {
            throw error("<" + name + "> needs the attribute " + attribute + ".");
        }
        return text;
    }

    double number(String attribute) {
        String text = text(attribute);
        return input.at(line, () -> Numbers.parse(text));
    }

    double positive(String attribute) {
        if (number(attribute) <= 0) {
            throw error(attribute + " must be above 0.");
        }
        return number(attribute);
    }

    int whole(String attribute) {
        String text = text(attribute);
        return input.at(line, () -> Numbers.parseWhole(text));
    }

    InputException error(String message) {
        return input.error(line, message);
    }
}
