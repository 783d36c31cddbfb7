package org.crosspoint.topology.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Operation;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Source;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;

/** The settings of one workload. A network that has none gets one when the first is made. */
final class WorkloadSettings {
    static final String SOURCE = "source";
    static final String HOT_NODE = "hotNode";
    static final String REQUEST_RATE = "requestRate";
    static final String HOT_RATIO = "hotRatio";
    static final String TRANSACTIONS = "transactions";

    static final String REQUEST_RATES = "from 1e-12 to 1";
    private static final double LEAST_REQUEST_RATE = 1e-12;
    private static final List<String> SOURCE_WORDS = List.of("open", "closed", "pool");
    private static final List<EClass> SOURCE_TYPES = List.of(
            XpnetPackage.Literals.OPEN_SOURCE, XpnetPackage.Literals.CLOSED_SOURCE, XpnetPackage.Literals.POOL_SOURCE);

    private final Network network;
    private final @Nullable String name;

    WorkloadSettings(Network network, @Nullable String name) {
        this.network = network;
        this.name = name;
    }

    /** Changes the kind of source if the settings are those of another kind. */
    void chooseSource(List<Setting> settings) {
        var asked = new LinkedHashMap<EClass, Setting>();
        settings.forEach(setting -> sourceOf(setting).ifPresent(type -> asked.putIfAbsent(type, setting)));
        if (asked.size() > 1) {
            throw new InputException(
                    asked.values().stream().map(Setting::toString).collect(Collectors.joining(" and "))
                            + " belong to different kinds of source. A workload is open (rate), closed (outstanding, thinkTime) or a pool (population).");
        }
        asked.forEach((type, setting) -> {
            if (workload().getSource() == null || workload().getSource().eClass() != type) {
                workload().setSource((Source) XpnetFactory.eINSTANCE.create(type));
            }
        });
    }

    /** Makes the setting and returns true, if it is one of a workload. */
    boolean apply(Setting setting) {
        if (restsBesideStreams(setting)) {
            requireNoStreams(setting.name());
        }
        if (setting.name().equals(StreamSettings.TRACE)) {
            replay(setting.value());
        } else if (setting.name().equals(REQUEST_RATE)) {
            new Parameter(XpnetPackage.Literals.CLOSED_SOURCE__THINK_TIME)
                    .set(workload().getSource(), Numbers.exact(thinkTime(Numbers.parse(setting.value()))));
        } else if (setting.name().equals(HOT_RATIO)) {
            workload().setHotFraction(hotFraction(Numbers.parse(setting.value())));
        } else if (sourceOf(setting).isPresent()) {
            Parameter.find(workload().getSource().eClass(), setting.name())
                    .ifPresent(parameter -> parameter.set(workload().getSource(), setting.value()));
        } else if (setting.name().equals(HOT_NODE)) {
            workload().setHotNode(setting.value().isEmpty() ? null : memory(setting.value()));
        } else if (setting.name().equals(TRANSACTIONS)) {
            List<Transaction> transactions = TransactionText.parse(setting.value(), network);
            workload().getTransactions().clear();
            workload().getTransactions().addAll(transactions);
        } else {
            Optional<Parameter> parameter = Parameter.find(XpnetPackage.Literals.WORKLOAD, setting.name());
            parameter.ifPresent(found -> found.set(workload(), setting.value()));
            return parameter.isPresent();
        }
        return true;
    }

    /** Sets a parameter of one processor's source and returns true, if there is one of that name. */
    boolean override(Processor processor, String parameterName, String value) {
        Optional<Parameter> parameter = Parameter.find(XpnetPackage.Literals.SOURCE_OVERRIDE, parameterName);
        if (parameter.isPresent()) {
            requireNoStreams(parameterName);
            parameter.get().set(overrideOf(processor), value);
        }
        return parameter.isPresent();
    }

    /** Those of the workload; none if the network has no workload yet. */
    List<TrafficStream> streams() {
        return network.getWorkloads().isEmpty() ? List.of() : workload().getStreams();
    }

    /** The trace takes the place of all that the workload sent. A lone trace keeps its name, class and requirements. */
    private void replay(String file) {
        List<TrafficStream> streams = workload().getStreams();
        if (file.isEmpty()) {
            streams.removeIf(stream -> stream.getTrace() != null);
            return;
        }
        if (streams.size() != 1 || streams.get(0).getTrace() == null) {
            TrafficStream stream = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficStream());
            stream.setName(StreamSettings.TRACE);
            stream.setOperation(Operation.SEND);
            streams.clear();
            streams.add(stream);
        }
        new StreamSettings(network, streams.get(0)).apply(StreamSettings.TRACE, file);
    }

    private static boolean restsBesideStreams(Setting setting) {
        return sourceOf(setting).isPresent()
                || List.of(HOT_NODE, HOT_RATIO, TRANSACTIONS).contains(setting.name())
                || Parameter.find(XpnetPackage.Literals.WORKLOAD, setting.name())
                        .filter(found -> found.attribute() != XpnetPackage.Literals.WORKLOAD__LOAD_FACTOR)
                        .isPresent();
    }

    private void requireNoStreams(String parameter) {
        if (!streams().isEmpty()) {
            String ofStream =
                    StreamSettings.names().contains(parameter) && !parameter.equals(SOURCE) ? parameter : "rate";
            throw new InputException(
                    Names.describe(workload()) + " sends only its streams, so this would have no effect."
                            + " Set one stream, as in " + Names.of(streams().get(0)) + "." + ofStream
                            + "=..., or scale all the open ones with loadFactor.");
        }
    }

    private static double thinkTime(double requestRate) {
        if (requestRate < LEAST_REQUEST_RATE || requestRate > 1) {
            throw new InputException(
                    REQUEST_RATE + " must be " + REQUEST_RATES + ", not " + Numbers.exact(requestRate));
        }
        return 1 / requestRate;
    }

    /** Each of n memories gets (1 - f) / n and the hot one f more, so the ratio is 1 + n f / (1 - f). */
    private double hotFraction(double ratio) {
        if (ratio < 1) {
            throw new InputException(HOT_RATIO + " must be 1 or more, not " + Numbers.exact(ratio));
        }
        List<Memory> memories = Networks.nodes(network, Memory.class);
        boolean skipsOwn =
                !workload().isIncludeSelf() && memories.stream().anyMatch(memory -> memory.getHost() != null);
        return (ratio - 1) / (ratio - 1 + Math.max(1, memories.size() - (skipsOwn ? 1 : 0)));
    }

    private SourceOverride overrideOf(Processor processor) {
        return workload().getOverrides().stream()
                .filter(override -> override.getProcessor() == processor)
                .findFirst()
                .orElseGet(() -> {
                    SourceOverride override = XpnetFactory.eINSTANCE.createSourceOverride();
                    override.setProcessor(processor);
                    workload().getOverrides().add(override);
                    return override;
                });
    }

    private static Optional<EClass> sourceOf(Setting setting) {
        if (setting.name().equals(REQUEST_RATE)) {
            return Optional.of(XpnetPackage.Literals.CLOSED_SOURCE);
        }
        if (!setting.name().equals(SOURCE)) {
            return SOURCE_TYPES.stream()
                    .filter(type -> Parameter.find(type, setting.name()).isPresent())
                    .findFirst();
        }
        int index = SOURCE_WORDS.indexOf(setting.value().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    setting + ": there is no such kind of source." + Hints.suggest(setting.value(), SOURCE_WORDS));
        }
        return Optional.of(SOURCE_TYPES.get(index));
    }

    /** The memory with this name, or else with this number or on the processor of this name. */
    private Memory memory(String text) {
        List<Memory> memories = Networks.nodes(network, Memory.class);
        return Stream.concat(
                        memories.stream().filter(memory -> text.equals(memory.getName())),
                        memories.stream()
                                .filter(memory -> text.equals(String.valueOf(memory.getNumber()))
                                        || text.equals(Names.of(memory.getHost()))))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no memory '" + text + "'."
                        + Hints.suggest(text, memories.stream().map(Names::of).toList())));
    }

    private Workload workload() {
        if (network.getWorkloads().isEmpty()) {
            Workload workload = new Ids(network).assign(XpnetFactory.eINSTANCE.createWorkload());
            workload.setName(Objects.requireNonNullElse(name, "default"));
            workload.setSource(XpnetFactory.eINSTANCE.createOpenSource());
            workload.getTransactions().add(XpnetFactory.eINSTANCE.createTransaction());
            network.getWorkloads().add(workload);
        }
        return Networks.workload(network, name);
    }
}
