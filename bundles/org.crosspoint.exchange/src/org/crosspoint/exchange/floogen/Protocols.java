package org.crosspoint.exchange.floogen;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.value.Hints;

/** The protocols of a configuration: the bus of each, and the width of each bus. */
final class Protocols {
    private static final int WIDEST = 65_536;

    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<Bus, Integer> widths = new EnumMap<>(Bus.class);

    Protocols(YamlValue file) {
        Optional<String> type = file.find("network_type").map(value -> value.oneOf("axi narrow-wide"));
        for (YamlValue protocol : file.get("protocols").items()) {
            Bus bus = type.isEmpty()
                    ? busByName(protocol)
                    : type.get().equals("axi")
                            ? Bus.NARROW
                            : Bus.valueOf(
                                    protocol.get("type").oneOf("narrow wide").toUpperCase(Locale.ROOT));
            int width = protocol.get("data_width").whole(1, WIDEST);
            if (widths.computeIfAbsent(bus, first -> width) != width) {
                throw protocol.get("data_width")
                        .error("protocols of one type have one width, and an earlier one has " + widths.get(bus) + ".");
            }
            buses.put(protocol.get("name").text(), bus);
        }
        if (widths.isEmpty()) {
            throw file.get("protocols").error("there is no protocol. Add one.");
        }
    }

    /** Before floogen 0.6 a protocol had no type of bus, and its name said which it was. */
    private static Bus busByName(YamlValue protocol) {
        String type = protocol.find("type").map(YamlValue::text).orElse("");
        return type.equalsIgnoreCase("wide") || protocol.get("name").text().contains("wide") ? Bus.WIDE : Bus.NARROW;
    }

    Map<Bus, Integer> widths() {
        return widths;
    }

    Set<Bus> busesOf(List<YamlValue> names) {
        return names.stream()
                .map(name -> Optional.ofNullable(buses.get(name.text()))
                        .orElseThrow(() -> name.error("there is no protocol " + InputText.quote(name.text()) + "."
                                + Hints.suggest(name.text(), new TreeSet<>(buses.keySet())))))
                .collect(Collectors.toSet());
    }
}
