package org.crosspoint.exchange.traffic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** The network for traffic that comes without one: the smallest square mesh that holds its nodes. */
final class OwnMesh {
    private OwnMesh() {}

    static Network of(InputText input, FlowTable table, int firstId, List<Setting> size, Notes notes) {
        boolean numbered = table.labels().stream().allMatch(FlowTable.Label::isNumber);
        var names = new LinkedHashMap<String, String>();
        table.labels().forEach(label -> names.putIfAbsent(NodeLabels.fold(label.text()), label.text()));
        if (!numbered && table.labels().stream().anyMatch(FlowTable.Label::isNumber)) {
            FlowTable.Label odd = table.labels().stream()
                    .filter(label -> !label.isNumber())
                    .findFirst()
                    .orElseThrow();
            throw input.error(
                    odd.line(),
                    InputText.quote(odd.text()) + " is a name, but other nodes have numbers. Use one"
                            + " or the other, and remove any totals.");
        }
        boolean ownNames = names.values().stream().allMatch(name -> name.matches("(?i)[PM]\\d{1,4}"));
        int highest = numbered || ownNames
                ? names.values().stream()
                        .mapToInt(name -> Numbers.parseWhole(name.replaceFirst("^\\D", "")))
                        .max()
                        .orElseThrow()
                : names.size() - 1;
        int count = highest + 1 - (numbered ? firstId : 0);
        Network mesh = input.at(0, () -> generated(count, size));
        List<Processor> processors = Networks.nodes(mesh, Processor.class);
        if (!numbered && !ownNames && count > processors.size()) {
            throw input.error(
                    "its " + count + " nodes do not fit a network of " + processors.size() + ". Give a larger size.");
        }
        if (!numbered && !ownNames) {
            var labels = List.copyOf(names.values());
            IntStream.range(0, count).forEach(i -> processors.get(i).setName(labels.get(i)));
            mesh.setRecipe(null);
            notes.ofWorkload()
                    .keepList("These names differ only in their marks, but are different nodes", nearlyAlike(labels));
            notes.addList("The file names these " + count + " nodes", labels);
        }
        notes.ofWorkload()
                .keep("The file has no network, so its nodes were placed in order, row by row, on a "
                        + (size.isEmpty() ? "square mesh" : "network") + " of " + processors.size() + ".");
        notes.add("To use a network of your own, import the file into its model.");
        return mesh;
    }

    private static List<String> nearlyAlike(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(
                        name -> NodeLabels.fold(name).replaceAll("[\\s\\p{P}](?!\\d)", ""),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .map(InputText::quote)
                .toList();
    }

    /** A mesh for so many nodes, unless the user's settings draw something else. */
    private static Network generated(int count, List<Setting> size) {
        int radix = Math.max(2, (int) Math.ceil(Math.sqrt(count)));
        return Settings.apply(Settings.generate("mesh " + ModelSettings.USUAL + " radix=" + radix), null, size);
    }
}
