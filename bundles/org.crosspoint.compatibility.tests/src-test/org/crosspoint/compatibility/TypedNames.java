package org.crosspoint.compatibility;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.analysis.solver.SolverOption;
import org.crosspoint.compatibility.Promises.Subject;
import org.crosspoint.model.Element;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.topology.generate.Argument;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.settings.Catalog;
import org.crosspoint.topology.settings.TransactionText;

/** The names that scripts pass and look for: generators, parameters, solvers, their options, and metrics. */
final class TypedNames {
    private static final String TRANSACTION = "0.5:3:9:4";

    private TypedNames() {}

    static void describeSettings(Promises promises) {
        Stream.of(Generator.values()).forEach(generator -> describe(generator, promises));
        for (Catalog.Entry entry : Catalog.general()) {
            Subject subject = promises.about("parameter " + entry.name());
            if (entry.values().matches("[\\w-]+(, [\\w-]+)+")) {
                Stream.of(entry.values().split(", ")).forEach(word -> subject.offers("takes " + word));
            }
        }
        XpnetFactory factory = XpnetFactory.eINSTANCE;
        for (Element element : List.of(
                factory.createProcessor(), factory.createMemory(), factory.createSwitch(), factory.createLink())) {
            Subject subject =
                    promises.about("parameters of a " + element.eClass().getName());
            Catalog.of(element).forEach(parameter -> subject.offers(parameter.name()));
        }
        List<Transaction> parsed = TransactionText.parse(TRANSACTION);
        Subject transactions = promises.about("parameter transactions")
                .offers(TRANSACTION + " is written back as " + TransactionText.format(parsed));
        parsed.get(0).eClass().getEAllAttributes().stream()
                .filter(parsed.get(0)::eIsSet)
                .forEach(field -> transactions.offers(TRANSACTION + " sets " + field.getName() + " to "
                        + parsed.get(0).eGet(field)));
    }

    static void describeSolvers(Solvers solvers, Promises promises) {
        for (Solver solver : solvers.all()) {
            Subject subject = promises.about("solver " + solver.id());
            for (SolverOption option : solver.options()) {
                subject.offers(option.name() + " defaults to '" + option.defaultValue() + "'");
                option.choices().forEach(choice -> subject.offers(option.name() + " takes " + choice));
            }
        }
        for (Metric metric : solvers.metrics()) {
            promises.about("metric " + metric.name())
                    .offers("unit '" + metric.unit().symbol() + "'");
        }
        Stream.of(Status.values()).forEach(status -> promises.about("statuses").offers(status.word()));
        Stream.of(ElementKind.values())
                .forEach(kind -> promises.about("kinds of element").offers(kind.word()));
    }

    private static void describe(Generator generator, Promises promises) {
        Subject subject = promises.about("generator " + generator.kind());
        generator.defaults().forEach(setting -> subject.offers("starts with " + setting));
        for (Argument argument : generator.arguments()) {
            Subject values = promises.about("generator " + generator.kind() + " " + argument.name())
                    .offers("defaults to " + argument.defaultValue());
            argument.choices().forEach(choice -> values.offers("takes " + choice));
            if (argument.choices().isEmpty()) {
                values.takesFrom(argument.least());
            }
        }
    }
}
