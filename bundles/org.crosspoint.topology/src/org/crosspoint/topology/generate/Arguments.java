package org.crosspoint.topology.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.value.Setting;

/** The checked values of a generator's arguments. */
record Arguments(Map<String, String> values) {
    static final String DIRECTION = "direction";
    static final String TWO_WAY = "bidirectional";
    static final String ONE_WAY = "unidirectional";

    static Arguments of(Generator generator, List<Setting> settings) {
        var values = new LinkedHashMap<String, String>();
        for (Argument argument : generator.arguments()) {
            values.put(argument.name(), argument.defaultValue());
            settings.stream()
                    .filter(setting -> setting.name().equals(argument.name()))
                    .forEach(setting -> values.put(argument.name(), argument.check(setting.value())));
        }
        return new Arguments(values);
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
}
