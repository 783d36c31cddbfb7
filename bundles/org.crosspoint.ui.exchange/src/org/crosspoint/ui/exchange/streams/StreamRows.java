package org.crosspoint.ui.exchange.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.display.TrafficFigures;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.model.Element;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.Units;
import org.crosspoint.report.FigureText;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.ModelFields;
import org.crosspoint.ui.forms.StreamFields;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.EAttribute;

/** The cells of the table of streams: each one's name, how it fares, and then what it is, in a spreadsheet's order. */
final class StreamRows {
    private static final int VERDICT = 1;

    private final NetworkSession session;
    private final Optional<Result> result;
    private final Map<String, StreamVerdict> verdicts;
    private final boolean inUnits;

    StreamRows(NetworkSession session) {
        this.session = session;
        result = session.state() instanceof AnalysisState.Done done ? Optional.of(done.figures()) : Optional.empty();
        verdicts = result.stream()
                .flatMap(found -> StreamVerdict.all(found).stream())
                .collect(Collectors.toMap(verdict -> verdict.stream().id(), verdict -> verdict));
        inUnits = Units.of(session.network()).flitRate().isPresent();
    }

    List<Field> cells(TrafficStream stream) {
        var fields = new StreamFields(session, stream);
        return List.of(
                fields.name(),
                Field.readOnly(
                        "Verdict",
                        "Whether it meets its requirements, and the least margin. A question mark says that the limit lies within the simulation's interval or the model's error. A percentile has no verdict until it is simulated.",
                        verdict(stream).map(StreamVerdict::brief).orElse("")),
                Field.readOnly(
                        "Latency",
                        "The mean time of a request, until its reply if it has one, with its 95% interval.",
                        figure(stream, Metrics.RESPONSE_TIME)),
                Field.readOnly(
                        "Achieved",
                        "What all its sources move together.",
                        figure(stream, inUnits ? Metrics.DATA_RATE : Metrics.THROUGHPUT)),
                fields.sources(),
                fields.destinations(),
                fields.parameter(Literals.TRAFFIC_STREAM__OPERATION),
                withUnit(fields, Literals.TRAFFIC_STREAM__SIZE),
                fields.parameter(inUnits ? Literals.TRAFFIC_STREAM__DATA_RATE : Literals.TRAFFIC_STREAM__RATE),
                fields.parameter(Literals.TRAFFIC_STREAM__OUTSTANDING),
                withUnit(fields, Literals.TRAFFIC_STREAM__THINK_TIME),
                fields.trafficClass(),
                withUnit(fields, Literals.TRAFFIC_STREAM__MAX_LATENCY),
                withUnit(fields, Literals.TRAFFIC_STREAM__MAX_LATENCY_P99),
                fields.parameter(Literals.TRAFFIC_STREAM__MIN_DATA_RATE));
    }

    /** A bare 128 among cells such as 64B would pass for bytes. */
    private Field withUnit(StreamFields fields, EAttribute attribute) {
        Field field = fields.parameter(attribute);
        String value = field.value();
        return inUnits && value != null && !value.isEmpty() && !value.equals("0") && !Amount.hasUnit(value)
                ? new Field(field.shape(), value + " " + new Parameter(attribute).unit(), field.hint(), field.edit())
                : field;
    }

    List<Field> cells(TrafficClass trafficClass) {
        var fields = new ModelFields(session);
        var cells = new ArrayList<>(List.of(fields.name(trafficClass)));
        cells.add(Field.readOnly(
                "Latency", "The mean over the requests of this class.", figure(trafficClass, Metrics.RESPONSE_TIME)));
        cells.addAll(fields.parameters(trafficClass.eClass(), List.of(trafficClass)));
        return cells;
    }

    Optional<Rgb> tint(TrafficStream stream, int column) {
        return verdict(stream).filter(any -> column == VERDICT).map(verdict -> verdict.color(Look.theme()));
    }

    Optional<StreamVerdict> verdict(TrafficStream stream) {
        return Optional.ofNullable(verdicts.get(ElementRef.of(stream).id()));
    }

    private String figure(Element element, Metric metric) {
        return result.flatMap(found ->
                        found.elementWithId(ElementRef.of(element).id()).map(own -> text(found, own, metric)))
                .orElse(session.state() instanceof AnalysisState.Running ? "…" : "");
    }

    private static String text(Result result, ElementResult element, Metric metric) {
        if (element.figures().get(metric).isEmpty()) {
            return TrafficFigures.absence(result, element, metric);
        }
        ShownUnit unit = Display.of(result).unit(metric, element.figures().value(metric));
        Figures shown = unit.of(element.figures(), metric);
        return (metric.equals(Metrics.RESPONSE_TIME)
                        ? FigureText.withHalfWidth(shown, metric)
                        : FigureText.value(shown, metric))
                + " " + unit.label();
    }
}
