package org.crosspoint.topology.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;

/** The checked values of a generator's arguments. A grid has {@code size} only if its sides are unequal. */
record Arguments(Map<String, String> values) {
    static final String DIRECTION = "direction";
    static final String TWO_WAY = "bidirectional";
    static final String ONE_WAY = "unidirectional";
    static final String RADIX = "radix";
    static final String DIMENSIONS = "dimensions";
    static final String SIZE = "size";
    static final String CONCENTRATION = "concentration";

    static Arguments of(Generator generator, List<Setting> settings) {
        var values = new LinkedHashMap<String, String>();
        for (Argument argument : generator.arguments()) {
            values.put(argument.name(), argument.defaultValue());
            settings.stream()
                    .filter(setting -> setting.name().equals(argument.name()))
                    .forEach(setting -> values.put(argument.name(), argument.check(setting.value())));
        }
        var arguments = new Arguments(values);
        if (values.getOrDefault(SIZE, "").isEmpty()) {
            values.remove(SIZE);
        } else {
            arguments.takeSize(settings);
        }
        return arguments;
    }

    /** A recipe's arguments with changes made. Each way to give the sides of a grid replaces the other. */
    static List<Setting> revise(Generator original, List<Setting> recipe, List<Setting> changes) {
        var kept = new LinkedHashMap<>(of(original, recipe).values());
        Optional<Sides> unequal = Optional.ofNullable(kept.get(SIZE)).map(Sides::parse);
        if (sets(changes, SIZE)) {
            kept.keySet().removeAll(List.of(SIZE, RADIX, DIMENSIONS));
        } else if (unequal.isPresent()) {
            kept.put(DIMENSIONS, Integer.toString(unequal.get().dimensions()));
            if (sets(changes, RADIX)) {
                kept.remove(SIZE);
            }
        }
        var revised = new ArrayList<Setting>();
        kept.forEach((name, value) -> revised.add(new Setting(name, value)));
        revised.addAll(changes);
        return revised;
    }

    /** What a recipe records. One node on a switch goes without saying, unless the generator starts with more. */
    List<Setting> recipe(Generator generator) {
        return generator.arguments().stream()
                .filter(argument -> values.containsKey(argument.name()))
                .filter(argument -> !(argument.name().equals(CONCENTRATION)
                        && whole(CONCENTRATION) == 1
                        && argument.defaultValue().equals("1")))
                .map(argument -> new Setting(argument.name(), word(argument.name())))
                .toList();
    }

    int whole(String name) {
        return Integer.parseInt(word(name));
    }

    String word(String name) {
        return values.get(name);
    }

    boolean isTwoWay() {
        return word(DIRECTION).equals(TWO_WAY);
    }

    Sides sides() {
        return values.containsKey(SIZE) ? Sides.parse(word(SIZE)) : Sides.equal(whole(RADIX), whole(DIMENSIONS));
    }

    private void takeSize(List<Setting> settings) {
        Sides sides = sides();
        if (sets(settings, RADIX) && !(sides.areEqual() && sides.length(0) == whole(RADIX))) {
            throw disagreement(RADIX);
        }
        if (sets(settings, DIMENSIONS) && sides.dimensions() != whole(DIMENSIONS)) {
            throw disagreement(DIMENSIONS);
        }
        if (sides.areEqual()) {
            values.remove(SIZE);
            values.put(RADIX, Integer.toString(sides.length(0)));
            values.put(DIMENSIONS, Integer.toString(sides.dimensions()));
        } else {
            values.keySet().removeAll(List.of(RADIX, DIMENSIONS));
        }
    }

    private InputException disagreement(String name) {
        return new InputException(name + "=" + word(name) + " does not agree with " + SIZE + "=" + word(SIZE)
                + ". Give either size, or radix and dimensions.");
    }

    private static boolean sets(List<Setting> settings, String name) {
        return settings.stream()
                .anyMatch(setting ->
                        setting.name().equals(name) && !setting.value().isBlank());
    }
}
