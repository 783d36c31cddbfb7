package org.crosspoint.compatibility;

import org.crosspoint.compatibility.Promises.Subject;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, their flags and their arguments. */
final class CommandSyntax {
    private CommandSyntax() {}

    static void describe(CommandSpec command, Promises promises) {
        describe(command.name(), command, promises);
    }

    private static void describe(String name, CommandSpec command, Promises promises) {
        Subject subject = promises.about("command " + name);
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                subject.offers(flag + (option.arity().max() == 0 ? "" : " VALUE"));
                if (option.arity().min() == 0) {
                    subject.offers(flag);
                }
            }
            if (option.negatable()) {
                subject.offers(option.longestName() + " can be negated");
            }
            describe(option, option.longestName(), subject);
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            String place = "argument " + (argument.index().min() + 1);
            describe(argument, place, subject.offers(place));
        }
        command.subcommands().forEach((word, below) -> describe(name + " " + word, below.getCommandSpec(), promises));
    }

    private static void describe(ArgSpec argument, String name, Subject command) {
        if (argument.required()) {
            command.demands(name);
        }
        if (argument.isMultiValue()) {
            command.offers(name + " can be repeated");
        }
        if (!argument.splitRegex().isEmpty()) {
            command.offers(name + " is split at " + argument.splitRegex());
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(value -> command.offers(name + " takes " + value));
        }
    }
}
