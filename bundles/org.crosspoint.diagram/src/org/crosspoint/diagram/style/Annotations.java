package org.crosspoint.diagram.style;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.display.TrafficFigures;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.eclipse.jdt.annotation.Nullable;

/** What each element shows for one result and one choice of metric. Every editor and export asks here. */
public final class Annotations {
    /** The choice that shows processors by efficiency, and links and memories by utilisation and waiting time. */
    public static final String OVERVIEW = "overview";

    /** One virtual channel of a link, or one class of them, with its figure. */
    public record Channel(String name, String label, Rgb color) {
        /** One character that stands for it: the last digit of a number, or the first letter of a word. */
        public String initial() {
            int last = name.length() - 1;
            return last < 0 || Character.isDigit(name.charAt(last))
                    ? name.substring(Math.max(0, last))
                    : name.substring(0, 1).toUpperCase(Locale.ROOT);
        }
    }

    /** Open sources have no efficiency, so the overview takes the first of these that processors have. */
    private static final List<Metric> FOR_PROCESSORS =
            List.of(Metrics.EFFICIENCY, Metrics.RESPONSE_TIME, Metrics.LATENCY, Metrics.THROUGHPUT);

    private static final Set<ElementKind> DRAWN = EnumSet.complementOf(EnumSet.copyOf(TrafficFigures.KINDS));

    private static final double THINNEST = 1.4;
    private static final double THICKEST = 3.4;

    private final Optional<Result> result;
    private final Theme theme;
    private final boolean overview;
    private final Display display;
    private final Map<Metric, ShownUnit> units = new ConcurrentHashMap<>();
    private final Map<ElementKind, Scale> scales = new EnumMap<>(ElementKind.class);

    private Annotations(Optional<Result> result, String metric, Theme theme) {
        this.result = result;
        this.theme = theme;
        overview = metric.equals(OVERVIEW);
        display = result.map(Display::of).orElse(Display.PLAIN);
        if (overview) {
            for (Metric candidate : FOR_PROCESSORS) {
                if (scales.isEmpty()) {
                    addScale(candidate, "Processor " + lowerCase(candidate), ElementKind.PROCESSOR);
                }
            }
            addScale(Metrics.UTILIZATION, "Utilisation", ElementKind.MEMORY, ElementKind.LINK, ElementKind.PORT);

        } else {
            result.stream()
                    .flatMap(found -> found.elementMetrics().stream())
                    .filter(found -> found.name().equals(metric))
                    .findFirst()
                    .ifPresent(found -> addScale(found, found.label(), DRAWN.toArray(ElementKind[]::new)));
        }
    }

    /** With no result, or a metric that it lacks, elements keep the plain colour of their kind. */
    public static Annotations of(@Nullable Result result, String metric, Theme theme) {
        return new Annotations(Optional.ofNullable(result), metric, theme);
    }

    /** The names that can be chosen for a result, the overview first. */
    public static List<String> metrics(Result result) {
        return Stream.concat(
                        Stream.of(OVERVIEW),
                        result.elements().stream()
                                .filter(found -> DRAWN.contains(found.element().kind()))
                                .flatMap(found -> found.figures().values().keySet().stream())
                                .map(Metric::name))
                .distinct()
                .toList();
    }

    public Theme theme() {
        return theme;
    }

    /** The fill of a node, or the colour of a link or port. */
    public Rgb color(Element element) {
        return shown(element, Scale::color).orElseGet(() -> plain(element));
    }

    /** How far up its scale the element is, from 0 to 1; 0 if it shows no figure. */
    public double share(Element element) {
        return shown(element, Scale::share).orElse(0.0);
    }

    /** The width of a link's line, which grows with its figure, so that colour is not the only cue. */
    public double width(Link link) {
        return THINNEST + (THICKEST - THINNEST) * share(link);
    }

    /** The figure that the colour stands for, such as {@code 48%}; empty if there is none. */
    public String label(Element element) {
        return shown(element, (scale, value) -> ValueText.label(scale.metric(), value))
                .orElse("");
    }

    /** A second figure for close views: in the overview, the waiting time. Empty if there is none to speak of. */
    public String detail(Element element) {
        Optional<Double> wait = overview ? value(element, Metrics.WAITING_TIME) : Optional.empty();
        return wait.filter(value -> value >= 0.005)
                .map(value -> "wait " + ValueText.label(Metrics.WAITING_TIME, Math.rint(100 * value) / 100)
                        + (display.isPlain()
                                ? ""
                                : " " + unitOf(Metrics.WAITING_TIME).symbol()))
                .orElse("");
    }

    /** The virtual channels of a link that have the figure shown, if there are several. */
    public List<Channel> channels(Element element) {
        Scale scale = scales.get(kind(element));
        Map<String, Figures> all = figures(element).map(ElementResult::channels).orElse(Map.of());
        var channels = new ArrayList<Channel>();
        if (scale != null && all.size() > 1) {
            all.forEach((name, figures) -> figures.get(scale.metric()).stream()
                    .map(unitOf(scale.metric())::of)
                    .forEach(value -> channels.add(
                            new Channel(name, ValueText.label(scale.metric(), value), scale.color(value)))));
        }
        return channels;
    }

    public boolean isBottleneck(Element element) {
        return bottleneck()
                .filter(found -> found.element().id().equals(id(element)))
                .isPresent();
    }

    /** The element's name and every figure that it has, one to a line. */
    public String tooltip(Element element) {
        String name = Names.describe(element);
        var lines = new ArrayList<>(List.of(Character.toUpperCase(name.charAt(0)) + name.substring(1)));
        bottleneck()
                .filter(found -> isBottleneck(element))
                .ifPresent(found -> lines.add("Bottleneck: " + found.reason()));
        figures(element).ifPresent(found -> {
            addLines(lines, "", found.figures());
            found.channels().forEach((channel, figures) -> {
                lines.add(
                        channel.matches("class .*|no class") ? "Traffic of " + channel : "Virtual channel " + channel);
                addLines(lines, "    ", figures);
            });
        });
        return String.join("\n", lines);
    }

    public Legend legend() {
        return new Legend(
                        scales.values().stream().distinct().toList(),
                        result.map(Annotations::caption).orElse(""),
                        bottleneck().map(found -> "Bottleneck: " + found).orElse(""))
                .withVerdicts(verdicts());
    }

    public List<StreamVerdict> verdicts() {
        return result.map(StreamVerdict::all).orElse(List.of());
    }

    private static String caption(Result result) {
        String outcome = switch (result.status()) {
            case SOLVED -> "";
            case SATURATED -> ": saturated, there is no steady state";
            case NOT_CONVERGED -> ": did not converge, so there are no figures";
            case DEADLOCKED -> ": deadlocked, so there are no figures";
        };
        int warnings = result.warnings().size();
        return result.solver()
                + outcome
                + (warnings == 0 ? "" : warnings == 1 ? " (1 warning)" : " (" + warnings + " warnings)");
    }

    private void addScale(Metric metric, String title, ElementKind... kinds) {
        List<ElementKind> wanted = List.of(kinds);
        DoubleSummaryStatistics values = result.stream()
                .flatMap(found -> found.elements().stream())
                .filter(found -> wanted.contains(found.element().kind()))
                .flatMapToDouble(found -> found.figures().get(metric).stream())
                .map(unitOf(metric)::of)
                .summaryStatistics();
        if (values.getCount() > 0) {
            boolean besideLoad = overview && !metric.equals(Metrics.UTILIZATION);
            Ramp ramp = Ramp.heat(theme);
            if (besideLoad || metric.equals(Metrics.EFFICIENCY)) {
                ramp = metric.higherIsBetter() ? Ramp.BRIGHTNESS : Ramp.DIMNESS;
            }
            String unit = unitOf(metric).label();
            if (overview && !besideLoad) {
                // In the overview, dark means nearly full whatever the load. Choosing the metric spreads it out.
                values.accept(1);
            }
            Scale scale = Scale.fitting(unit.isEmpty() ? title : title + " (" + unit + ")", metric, values, ramp);
            wanted.forEach(kind -> scales.put(kind, scale));
        }
    }

    private <T> Optional<T> shown(Element element, BiFunction<Scale, Double, T> view) {
        Scale scale = scales.get(kind(element));
        return scale == null ? Optional.empty() : value(element, scale.metric()).map(value -> view.apply(scale, value));
    }

    /** In the unit that the metric has all over the diagram. */
    private Optional<Double> value(Element element, Metric metric) {
        return figures(element)
                .map(found -> found.figures().values().get(metric))
                .map(unitOf(metric)::of);
    }

    private ShownUnit unitOf(Metric metric) {
        return units.computeIfAbsent(
                metric,
                key -> display.unit(
                        metric,
                        result.stream()
                                .flatMap(found -> found.elements().stream())
                                .filter(found -> DRAWN.contains(found.element().kind()))
                                .map(ElementResult::figures)));
    }

    private Optional<ElementResult> figures(Element element) {
        return result.flatMap(found -> found.elementWithId(id(element)));
    }

    private Optional<Bottleneck> bottleneck() {
        return result.flatMap(Result::bottleneck);
    }

    private Rgb plain(Element element) {
        return switch (kind(element)) {
            case PROCESSOR -> theme.processor();
            case MEMORY -> theme.memory();
            case SWITCH -> theme.switchBox();
            case LINK, PORT, STREAM, CLASS -> theme.line();
        };
    }

    private void addLines(List<String> lines, String indent, Figures figures) {
        figures.values()
                .keySet()
                .forEach(
                        metric -> lines.add(indent + metric.label() + ": " + ValueText.full(metric, figures, display)));
    }

    private static String lowerCase(Metric metric) {
        return metric.label().toLowerCase(Locale.ROOT);
    }

    private static String id(Element element) {
        return element.getId() == null ? ElementRef.of(element).id() : element.getId();
    }

    /** Not through {@link ElementRef}, which would work out the name of every link at every repaint. */
    private static ElementKind kind(Element element) {
        if (element instanceof Node) {
            return element instanceof Switch
                    ? ElementKind.SWITCH
                    : element instanceof Memory ? ElementKind.MEMORY : ElementKind.PROCESSOR;
        }
        return element instanceof Port ? ElementKind.PORT : ElementKind.LINK;
    }
}
