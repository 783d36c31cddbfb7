package org.crosspoint.ui.properties;

import static org.crosspoint.model.XpnetPackage.Literals.NETWORK;
import static org.crosspoint.model.XpnetPackage.Literals.NETWORK__DESCRIPTION;
import static org.crosspoint.model.XpnetPackage.Literals.NETWORK__IMPORT_NOTES;
import static org.crosspoint.model.XpnetPackage.Literals.NETWORK__NAME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.analysis.solver.SolverOption;
import org.crosspoint.model.Network;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.value.Setting;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.ModelFields;
import org.crosspoint.ui.forms.Section;
import org.crosspoint.ui.session.NetworkSession;

/** The properties of the network as a whole, and the options of its solvers. */
final class NetworkSections {
    private static final List<String> ROUTING = List.of("switching", "routing", "ties", "dateline");
    private static final List<String> LINKS = List.of("virtualChannels", "bufferDepth", "linkLatency", "linkScv");
    private static final List<String> SWITCHES = List.of("routerDelay", "allocationDelay", "creditDelay");

    private final NetworkSession session;
    private final ModelFields fields;

    NetworkSections(NetworkSession session) {
        this.session = session;
        fields = new ModelFields(session);
    }

    List<Section> sections() {
        Network network = session.network();
        List<String> others = Parameter.of(NETWORK).stream()
                .map(Parameter::name)
                .filter(name -> Stream.of(ROUTING, LINKS, SWITCHES).noneMatch(group -> group.contains(name)))
                .toList();
        return List.of(
                new Section(
                        "Network",
                        Stream.concat(
                                        Stream.of(
                                                fields.text(Field.Kind.LINE, network, NETWORK__NAME),
                                                fields.text(Field.Kind.PARAGRAPH, network, NETWORK__DESCRIPTION)),
                                        fields.importNotes(network, NETWORK__IMPORT_NOTES).stream())
                                .toList()),
                section("Routing", ROUTING),
                section("Links", LINKS),
                section("Switches", SWITCHES),
                section("Processors and memories", others),
                new Section("Solver options (not saved)", options()));
    }

    private Section section(String title, List<String> names) {
        return new Section(
                title,
                names.stream()
                        .map(name -> fields.parameter(
                                Parameter.find(NETWORK, name).orElseThrow(), List.of(session.network())))
                        .toList());
    }

    private List<Field> options() {
        var byName = new LinkedHashMap<String, Field>();
        for (Solver solver : session.solvers().all()) {
            solver.options().forEach(option -> byName.putIfAbsent(option.name(), option(solver, option)));
        }
        return List.copyOf(byName.values());
    }

    private Field option(Solver solver, SolverOption option) {
        Optional<String> given = session.solverOptions().stream()
                .filter(setting -> setting.name().equals(option.name()))
                .map(Setting::value)
                .findFirst();
        String label = Field.labelOf(option.name());
        String help = option.name() + " (" + solver.id() + "): " + option.help();
        Function<String, Runnable> edit = text -> () -> setOption(option, text.strip());
        return option.choices().isEmpty()
                ? Field.line(label, help, given.orElse(""), option.defaultValue(), edit)
                : Field.choice(label, help, option.choices(), given.orElse(option.defaultValue()), edit);
    }

    private void setOption(SolverOption option, String value) {
        var settings = new ArrayList<>(session.solverOptions());
        settings.removeIf(setting -> setting.name().equals(option.name()));
        if (!value.isEmpty()) {
            settings.add(new Setting(option.name(), value));
        }
        session.setSolverOptions(settings);
    }
}
