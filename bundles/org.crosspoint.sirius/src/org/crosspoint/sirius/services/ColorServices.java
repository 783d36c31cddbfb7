package org.crosspoint.sirius.services;

import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.model.Element;
import org.crosspoint.model.Switch;

/**
 * The computed colours. Sirius asks for red, green and blue apart. It also fails a colour in validation if that calls
 * a service through AQL, and {@code service:} passes no constants: hence a method for each layer and part. Ink, the
 * colour of text on a fill, is a grey, so one number serves for all three parts.
 */
public final class ColorServices {
    public int plainRed(Element element) {
        return fill(element, "").red();
    }

    public int plainGreen(Element element) {
        return fill(element, "").green();
    }

    public int plainBlue(Element element) {
        return fill(element, "").blue();
    }

    public int plainInk(Element element) {
        return fill(element, "").ink().red();
    }

    public int overviewRed(Element element) {
        return fill(element, Annotations.OVERVIEW).red();
    }

    public int overviewGreen(Element element) {
        return fill(element, Annotations.OVERVIEW).green();
    }

    public int overviewBlue(Element element) {
        return fill(element, Annotations.OVERVIEW).blue();
    }

    public int overviewInk(Element element) {
        return fill(element, Annotations.OVERVIEW).ink().red();
    }

    public int utilizationRed(Element element) {
        return fill(element, Metrics.UTILIZATION.name()).red();
    }

    public int utilizationGreen(Element element) {
        return fill(element, Metrics.UTILIZATION.name()).green();
    }

    public int utilizationBlue(Element element) {
        return fill(element, Metrics.UTILIZATION.name()).blue();
    }

    public int utilizationInk(Element element) {
        return fill(element, Metrics.UTILIZATION.name()).ink().red();
    }

    public int waitingTimeRed(Element element) {
        return fill(element, Metrics.WAITING_TIME.name()).red();
    }

    public int waitingTimeGreen(Element element) {
        return fill(element, Metrics.WAITING_TIME.name()).green();
    }

    public int waitingTimeBlue(Element element) {
        return fill(element, Metrics.WAITING_TIME.name()).blue();
    }

    public int waitingTimeInk(Element element) {
        return fill(element, Metrics.WAITING_TIME.name()).ink().red();
    }

    public int efficiencyRed(Element element) {
        return fill(element, Metrics.EFFICIENCY.name()).red();
    }

    public int efficiencyGreen(Element element) {
        return fill(element, Metrics.EFFICIENCY.name()).green();
    }

    public int efficiencyBlue(Element element) {
        return fill(element, Metrics.EFFICIENCY.name()).blue();
    }

    public int efficiencyInk(Element element) {
        return fill(element, Metrics.EFFICIENCY.name()).ink().red();
    }

    public int outlineRed(Element element) {
        return outline(element).red();
    }

    public int outlineGreen(Element element) {
        return outline(element).green();
    }

    public int outlineBlue(Element element) {
        return outline(element).blue();
    }

    public int linkInkRed(Element element) {
        return linkInk(element).red();
    }

    public int linkInkGreen(Element element) {
        return linkInk(element).green();
    }

    public int linkInkBlue(Element element) {
        return linkInk(element).blue();
    }

    private static Rgb fill(Element element, String metric) {
        return element instanceof Switch && Findings.of(element).failures().contains(element)
                ? Findings.THEME.background()
                : Findings.of(element)
                        .routeColor(element)
                        .orElseGet(
                                () -> Findings.of(element).annotations(metric).color(element));
    }

    private static Rgb outline(Element element) {
        return markingBottleneck(element, Findings.THEME.line());
    }

    private static Rgb linkInk(Element element) {
        return markingBottleneck(element, Findings.THEME.text());
    }

    private static Rgb markingBottleneck(Element element, Rgb otherwise) {
        boolean marked = Findings.of(element).annotations(Annotations.OVERVIEW).isBottleneck(element);
        return marked ? Findings.THEME.bottleneck() : otherwise;
    }
}
