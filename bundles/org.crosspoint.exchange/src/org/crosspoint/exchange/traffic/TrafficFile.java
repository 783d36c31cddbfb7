package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.support.Sheet;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** A file of flows, which becomes a matrix with a {@code rateFactor} for each processor so that {@code rate} still scales it. */
public final class TrafficFile {
    private final InputText input;
    private final FlowTable table;
    private final OptionalInt firstId;
    private final boolean noxim;
    private final Notes notes;
    private final NoximBursts bursts = new NoximBursts();
    private boolean onOwnMesh;

    private TrafficFile(InputText input, FlowTable table, OptionalInt firstId, boolean noxim, Notes notes) {
        this.input = input;
        this.table = table;
        this.firstId = firstId;
        this.noxim = noxim;
        this.notes = notes;
        if (table.rows().stream().allMatch(row -> row.value() == 0)) {
            throw input.error("there is no traffic in the file. Give a flow an amount above 0.");
        }
    }

    /**
     * @param mapping the heading of each column that the user has named, and the unit
     * @param firstId the number of the first node, if the user has said
     */
    public static TrafficFile csv(
            InputText input, Sheet sheet, Map<String, String> mapping, OptionalInt firstId, Notes notes) {
        FlowTable table = new CsvReader(input, sheet, mapping, notes.ofWorkload()).read();
        return new TrafficFile(input, table, firstId, false, notes);
    }

    public static TrafficFile coreGraph(InputText input, OptionalInt firstId, Notes notes) {
        return new TrafficFile(input, CoreGraphReader.read(input, notes.ofWorkload()), firstId, false, notes);
    }

    /** @param globalRate the rate of a flow that has none */
    public static TrafficFile noxim(InputText input, double globalRate, OptionalInt firstId, Notes notes) {
        FlowTable table = NoximReader.read(input, globalRate, notes.ofWorkload());
        return new TrafficFile(input, table, OptionalInt.of(firstId.orElse(0)), true, notes);
    }

    /** The smallest square mesh that holds the nodes, for a file that comes without a network. */
    public Network mesh(List<Setting> size) {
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
        int count = highest + 1 - (numbered ? firstId.orElse(startsAtOne() ? 1 : 0) : 0);
        Network mesh = input.at(0, () -> generated(count, size));
        List<Processor> processors = Networks.nodes(mesh, Processor.class);
        if (!numbered && !ownNames) {
            var labels = List.copyOf(names.values());
            IntStream.range(0, Math.min(count, processors.size()))
                    .forEach(i -> processors.get(i).setName(labels.get(i)));
            mesh.setRecipe(null);
            notes.ofWorkload()
                    .keepList("These names differ only in their marks, but are different nodes", nearlyAlike(labels));
            notes.addList("The file names these " + count + " nodes", labels);
        }
        notes.ofWorkload()
                .keep("The file has no network, so its nodes were placed in order, row by row, on a "
                        + (size.isEmpty() ? "square mesh" : "network") + " of " + processors.size() + ".");
        notes.add("To use a network of your own, import the file into its model.");
        notes.assume(Setting.parseLine(ModelSettings.USUAL.replaceFirst(" rate=\\S+", "")));
        onOwnMesh = true;
        if (noxim) {
            NoximMesh.imitate(mesh, notes);
        }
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

    /**
     * Replaces the traffic of a workload, and the rates of an open one.
     *
     * @param settings what the user will set afterwards
     */
    public void applyTo(Network network, Workload workload, List<Setting> settings) {
        Notes ofTraffic = notes.ofWorkload();
        TargetModel target = TargetModel.of(network, workload, settings);
        if (noxim) {
            NoximMesh.compare(network, target.routing(), ofTraffic);
        }
        // They were about the traffic that is replaced.
        workload.getImportNotes().clear();
        workload.getStreams().clear();
        var labels = new NodeLabels(input, network, firstIdIn(network));
        var cells = new LinkedHashMap<Processor, Map<Memory, Double>>();
        var repeated = new ArrayList<String>();
        for (FlowTable.Row row : table.rows()) {
            Map<Memory, Double> ofSource =
                    cells.computeIfAbsent(labels.source(row.source()), source -> new LinkedHashMap<>());
            Memory destination = labels.destination(row.destination());
            if (ofSource.containsKey(destination)) {
                repeated.add("line " + row.source().line());
            }
            ofSource.merge(destination, row.value(), Double::sum);
            if (noxim) {
                bursts.add(labels.source(row.source()), destination, row.value(), row.window());
            }
        }
        cells.values().forEach(row -> row.values().removeIf(value -> value == 0));
        cells.values().removeIf(Map::isEmpty);
        ofTraffic.keepList("Added to an earlier flow between the same nodes", repeated);
        notes.addIf(
                cells.entrySet().stream()
                        .anyMatch(row ->
                                row.getValue().keySet().stream().anyMatch(memory -> memory.getHost() == row.getKey())),
                "Some flows go from a node to itself; they are kept, with localAccess=" + network.getLocalAccess()
                        + ".");
        notes.addIf(
                workload.getHotFraction() + workload.getNeighborFraction() > 0,
                "hotFraction and neighborFraction are now 0, so that the traffic is the file's alone.");
        notes.addIf(
                workload.getLoadFactor() != 1 && !notes.isChosen("loadFactor"),
                "loadFactor is now 1, since the model's was for the traffic that is replaced.");
        workload.setLoadFactor(1);
        workload.setTraffic(Pattern.MATRIX);
        workload.setHotFraction(0);
        workload.setHotNode(null);
        workload.setNeighborFraction(0);
        workload.setIncludeSelf(false);
        workload.getFlows().clear();
        input.doAt(
                0,
                () -> cells.forEach((source, row) -> {
                    double total = row.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum();
                    row.forEach((memory, value) -> ModelSettings.addFlow(workload, source, memory, value / total));
                }));
        if (workload.getSource() instanceof OpenSource open) {
            var rates = new SourceRates(cells);
            rates.applyTo(workload, open, table.amounts(), target.requestFlits(), ofTraffic);
            if (onOwnMesh && rates.areWeights(table.amounts())) {
                ofTraffic.assume(List.of(new Setting("rate", Numbers.exact(open.getRate()))));
            }
        } else {
            ofTraffic.keep(
                    "The workload had no rate, so the file decides where each processor sends but not how often.");
        }
    }

    /** Gives flows with a period their bursts, once {@link #applyTo} and the user's settings have made their mean rates. */
    public void addBursts(Network network, Workload workload) {
        if (!bursts.isEmpty() && bursts.addTo(network, workload)) {
            notes.add(
                    "Flows with a period are streams with periodic bursts, and the others steady streams. Scale them all with loadFactor.");
        } else {
            noteBurstsLeftOut();
        }
    }

    public void noteBurstsLeftOut() {
        notes.ofWorkload()
                .keepIf(
                        !bursts.isEmpty(),
                        "t_on, t_off and period scale a flow by the share of time that it is on; its bursts are left out."
                                + " An import of the table into an open workload keeps them.");
    }

    private boolean startsAtOne() {
        return table.complete() && numbers().min().orElse(0) == 1;
    }

    private IntStream numbers() {
        return table.labels().stream().filter(FlowTable.Label::isNumber).mapToInt(FlowTable.Label::number);
    }

    private int firstIdIn(Network network) {
        int nodes = Math.max(
                Networks.nodes(network, Processor.class).size(),
                Networks.nodes(network, Memory.class).size());
        long listed = numbers().distinct().count();
        notes.addIf(
                table.complete() && listed > 0 && listed < nodes,
                "The file has " + listed + " nodes and the network " + nodes
                        + "; the others send and receive nothing.");
        if (firstId.isPresent() || numbers().min().orElse(0) == 0) {
            return firstId.orElse(0);
        }
        boolean fromOne = startsAtOne() || numbers().max().orElseThrow() == nodes;
        notes.ofWorkload()
                .keep(
                        fromOne
                                ? "The file is taken to count nodes from 1, so its node 1 is the network's first."
                                : "The file has no node 0, but is still counted from 0. If it counts from 1, import it with 1 as the first id.");
        return fromOne ? 1 : 0;
    }
}
