package org.crosspoint.diagram.paint;

import java.util.List;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Polyline;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.scene.LinkFigure;
import org.crosspoint.diagram.scene.LinkLabel;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;

/** Paints links and what is written beside them. */
final class LinkPainter {
    private static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 3.8;
    private static final double CHIP = 7;
    private static final double DASH_PIXELS = 4;

    private final Painter painter;
    private final Viewport view;
    private final Detail detail;
    private final Theme theme;

    LinkPainter(Painter painter, Viewport view, Theme theme) {
        this.painter = painter;
        this.view = view;
        this.theme = theme;
        detail = new Detail(view.zoom());
    }

    void paint(LinkFigure figure) {
        List<Vec> points = view.toSurface(figure.path());
        double width = Math.max(detail.showsOutlines() ? 0.9 : 0.6, figure.width() * view.zoom());
        if (!detail.showsArrows()) {
            stroke(figure, points, width);
            return;
        }
        Vec tip = points.get(points.size() - 1);
        Vec last = tip.minus(points.get(points.size() - 2));
        Vec base = tip.minus(last.unit().times(ARROW_LENGTH * view.zoom()));
        Vec wing = last.unit().right().times(Math.max(ARROW_HALF_WIDTH, figure.width()) * view.zoom());
        // The line stops inside the arrowhead, or it would blunt the tip.
        double shortening = Math.min(last.length(), 0.8 * ARROW_LENGTH * view.zoom());
        points.set(points.size() - 1, tip.minus(last.unit().times(shortening)));
        stroke(figure, points, width);
        painter.polygon(List.of(tip, base.plus(wing), base.minus(wing)), figure.color());
        if (detail.showsConnectedPorts()) {
            paintChannels(figure);
        }
    }

    void paint(LinkLabel label) {
        double size = label.kind().size();
        if (!detail.shows(size)) {
            return;
        }
        boolean isValue = label.kind() == LinkLabel.Kind.VALUE;
        Rgb ink = theme.background().towards(isValue ? theme.text() : theme.faintText(), detail.strength(size));
        painter.text(
                isValue ? label.figure().value() : label.figure().detail(),
                view.toSurface(label.box().centre()),
                TextStyle.centred(size * view.zoom(), false, ink));
    }

    private void stroke(LinkFigure figure, List<Vec> points, double width) {
        if (!figure.stopped()) {
            painter.line(points, figure.color(), width);
            return;
        }
        var line = new Polyline(points);
        double length = line.length();
        for (double start = 0; start < length; start += 2 * DASH_PIXELS) {
            painter.line(
                    List.of(
                            line.at(start).place(),
                            line.at(Math.min(length, start + DASH_PIXELS)).place()),
                    figure.color(),
                    width);
        }
    }

    /** A square for each virtual channel, on the line itself so that it cannot be taken for another link's. */
    private void paintChannels(LinkFigure figure) {
        List<Annotations.Channel> channels = figure.channels();
        double step = Math.min(CHIP + 1, (figure.path().length() - ARROW_LENGTH - CHIP) / channels.size());
        for (int i = 0; step >= 2 && i < channels.size(); i++) {
            Annotations.Channel channel = channels.get(i);
            Vec place = figure.path().at(CHIP + i * step).place();
            Box chip = view.toSurface(Box.around(place, Math.min(CHIP, step), Math.min(CHIP, step)));
            painter.fill(chip, 0, channel.color());
            painter.outline(chip, 0, theme.line(), 1);
            if (step >= CHIP) {
                painter.text(
                        channel.initial(),
                        chip.centre(),
                        TextStyle.centred(
                                (CHIP - 1.5) * view.zoom(),
                                true,
                                channel.color().ink()));
            }
        }
    }
}
