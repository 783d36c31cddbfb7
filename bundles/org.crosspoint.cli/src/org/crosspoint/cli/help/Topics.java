package org.crosspoint.cli.help;

import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.refine.Refinement;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.analysis.solver.SolverOption;
import org.crosspoint.model.Element;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Dimension;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Argument;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.settings.Catalog;
import picocli.CommandLine.Help;

/** The lists of names that users can type. */
final class Topics {
    private static final int WIDTH = 100;
    private static final int NAME_WIDTH = 26;

    private final StringBuilder text = new StringBuilder();

    private Topics() {}

    static String generators() {
        var topic = new Topics();
        topic.text.append("crosspoint generate KIND [name=value...] -o FILE\n");
        for (Generator generator : Generator.values()) {
            topic.heading(generator.kind() + ": " + generator.description());
            for (Argument argument : generator.arguments()) {
                String choices =
                        argument.choices().isEmpty() ? "" : " One of " + String.join(", ", argument.choices()) + ".";
                topic.entry(argument.name() + "=" + argument.defaultValue(), argument.help() + choices);
            }
            topic.entry(
                    "It starts with",
                    generator.defaults().stream().map(Setting::toString).collect(Collectors.joining(" ")));
        }
        return topic.text.toString();
    }

    static String parameters() {
        var topic = new Topics();
        topic.text.append(
                "Write name=value after the file. 'crosspoint help generators' has the names that set the size.\n");
        String group = "";
        for (Catalog.Entry entry : Catalog.general()) {
            if (!entry.group().equals(group)) {
                group = entry.group();
                topic.heading(group);
            }
            topic.entry(entry);
        }
        topic.heading("One element, as in M3.queueCapacity=2");
        XpnetFactory factory = XpnetFactory.eINSTANCE;
        for (Element element : List.of(
                factory.createProcessor(),
                factory.createMemory(),
                factory.createSwitch(),
                factory.createLink(),
                factory.createGroup())) {
            topic.entry(
                    element.eClass().getName(),
                    Catalog.of(element).stream().map(Parameter::name).collect(Collectors.joining(", ")));
        }
        topic.heading("One stream, as in display.dataRate=2GB/s");
        Catalog.ofStreams().forEach(topic::entry);
        topic.heading("One class of traffic, as in urgent.priority=1");
        Catalog.ofClasses().forEach(topic::entry);
        topic.heading("Units, once the network has a clock and a width. G is 10^9, Gi 2^30, B a byte and b a bit");
        for (Dimension dimension : Dimension.values()) {
            topic.entry(dimension.phrase(), dimension.examples());
        }
        topic.heading("Any model");
        topic.option(Refinement.OPTION);
        Solvers.installed().all().stream()
                .filter(solver -> !solver.options().isEmpty())
                .forEach(topic::options);
        return topic.text.toString();
    }

    static String metrics() {
        var topic = new Topics();
        topic.text.append(
                "Name one in --require or --metric. Shares run from 0 to 1, and summary times are means over messages.\n\n");
        for (Metric metric : Solvers.installed().metrics()) {
            String unit = metric.unit().symbol();
            topic.entry(metric.name(), metric.definition() + (unit.isEmpty() ? "" : " [" + unit + "]"));
        }
        return topic.text.toString();
    }

    private void options(Solver solver) {
        heading("Options of " + solver.id());
        solver.options().forEach(this::option);
    }

    private void option(SolverOption option) {
        entry(
                option.name(),
                option.help() + (option.choices().isEmpty() ? "" : " [" + String.join(", ", option.choices()) + "]"));
    }

    private void entry(Catalog.Entry entry) {
        entry(
                entry.name(),
                entry.help() + " [" + entry.values() + (entry.unit().isEmpty() ? "" : "; " + entry.unit()) + "]");
    }

    private void heading(String heading) {
        text.append('\n').append(heading).append('\n');
    }

    private void entry(String name, String explanation) {
        var table = Help.TextTable.forColumns(
                Help.defaultColorScheme(Help.Ansi.OFF),
                new Help.Column(NAME_WIDTH, 2, Help.Column.Overflow.SPAN),
                new Help.Column(WIDTH - NAME_WIDTH, 1, Help.Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        table.addRowValues(name, explanation);
        table.toString()
                .lines()
                .forEach(line -> text.append(line.stripTrailing()).append('\n'));
    }
}
