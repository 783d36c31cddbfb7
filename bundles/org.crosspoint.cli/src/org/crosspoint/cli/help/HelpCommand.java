package org.crosspoint.cli.help;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.crosspoint.cli.support.ExitStatus;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code crosspoint help}. */
@Command(name = "help", description = "Explains a command, or lists the generators, parameters or metrics.")
public final class HelpCommand implements Callable<Integer> {
    private static final Map<String, Supplier<String>> TOPICS = new TreeMap<>(
            Map.of("generators", Topics::generators, "parameters", Topics::parameters, "metrics", Topics::metrics));

    @Spec
    private CommandSpec self = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "TOPIC", description = "A command, or generators, parameters or metrics.")
    private String topic = "";

    @Override
    public Integer call() {
        CommandLine root = self.root().commandLine();
        PrintWriter out = root.getOut();
        if (topic.isEmpty()) {
            root.usage(out);
        } else if (root.getSubcommands().containsKey(topic)) {
            root.getSubcommands().get(topic).usage(out);
        } else if (TOPICS.containsKey(topic)) {
            out.print(TOPICS.get(topic).get());
        } else {
            var known = new ArrayList<>(TOPICS.keySet());
            known.addAll(root.getSubcommands().keySet());
            throw new InputException("There is no help on '" + topic + "'." + Hints.suggest(topic, known));
        }
        return ExitStatus.ANSWERED;
    }
}
