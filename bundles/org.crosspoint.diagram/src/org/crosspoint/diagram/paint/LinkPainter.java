package org.crosspoint.diagram.paint;

import java.util.List;
import org.crosspoint.diagram.geometry.Box;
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
            painter.line(points, figure.color(), width);
            return;
        }
        Vec tip = points.get(points.size() - 1);
        Vec last = tip.minus(points.get(points.size() - 2));
        Vec base = tip.minus(last.unit().times(ARROW_LENGTH * view.zoom()));
        Vec wing = last.unit().right().times(ARROW_HALF_WIDTH * view.zoom());
        // The line stops inside the arrowhead, or it would blunt the tip.
        double shortening = Math.min(last.length(), 0.8 * ARROW_LENGTH * view.zoom());
        points.set(points.size() - 1, tip.minus(last.unit().times(shortening)));
        painter.line(points, figure.color(), width);
        painter.polygon(List.of(tip, base.plus(wing), base.minus(wing)), figure.color());
    }

    void paint(LinkLabel label) {
        double size = label.kind().size();
        if (!detail.shows(size)) {
            return;
        }
        boolean isValue = label.kind() == LinkLabel.Kind.VALUE;
        Rgb ink = theme.background().towards(isValue ? theme.text() : theme.faintText(), detail.strength(size));
        if (label.kind() == LinkLabel.Kind.CHANNELS) {
            paintChannels(label, TextStyle.plain(size * view.zoom(), ink));
        } else {
            painter.text(
                    isValue ? label.figure().value() : label.figure().detail(),
                    view.toSurface(label.box().centre()),
                    TextStyle.centred(size * view.zoom(), false, ink));
        }
    }

    private void paintChannels(LinkLabel label, TextStyle style) {
        List<Annotations.Channel> channels = label.figure().channels();
        double row = label.box().height() / channels.size();
        double left = label.box().left();
        double y = label.box().top() + row / 2;
        for (Annotations.Channel channel : channels) {
            var track = new Box(left, y - 2, left + LinkLabel.BAR, y + 2);
            painter.fill(view.toSurface(track), 0, theme.switchBox());
            var filled = new Box(left, y - 2, left + LinkLabel.BAR * channel.share(), y + 2);
            painter.fill(view.toSurface(filled), 0, channel.color());
            painter.text(LinkLabel.text(channel), view.toSurface(new Vec(track.right() + 2, y)), style);
            y += row;
        }
    }
}
