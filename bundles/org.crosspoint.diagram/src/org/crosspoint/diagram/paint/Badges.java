package org.crosspoint.diagram.paint;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.scene.Mark;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;

/** Paints marks. Each has a shape of its own as well as a colour, and keeps its size at any zoom. */
final class Badges {
    private static final double RADIUS = 7;

    private Badges() {}

    static void paint(Painter painter, Mark.Kind kind, Vec at, Theme theme) {
        Rgb color = switch (kind) {
            case BOTTLENECK -> theme.bottleneck();
            case FAILED -> theme.text();
            case WARNING -> theme.warning();
            case ERROR, MISSED -> theme.error();
            case MET -> theme.passed();
        };
        if (kind == Mark.Kind.WARNING) {
            painter.polygon(around(at, 0, -8, 8, 6, -8, 6), color);
            painter.line(around(at, 0, -3, 0, 1.5), color.ink(), 1.6);
            painter.line(around(at, 0, 3, 0, 4.6), color.ink(), 1.6);
            return;
        }
        painter.fill(Box.around(at, 2 * RADIUS, 2 * RADIUS), kind == Mark.Kind.BOTTLENECK ? 3 : RADIUS, color);
        if (kind == Mark.Kind.FAILED) {
            // A no-entry sign.
            painter.fill(Box.around(at, 9, 3), 0, theme.background());
        } else if (kind == Mark.Kind.MET) {
            painter.line(around(at, -3.5, 0, -1, 3, 3.5, -3), theme.background(), 1.8);
        } else if (kind == Mark.Kind.ERROR || kind == Mark.Kind.MISSED) {
            painter.line(around(at, -3, -3, 3, 3), theme.background(), 1.8);
            painter.line(around(at, -3, 3, 3, -3), theme.background(), 1.8);
        } else {
            // An hourglass.
            painter.polygon(around(at, -4, -4.5, 4, -4.5, 0.7, 0, 4, 4.5, -4, 4.5, -0.7, 0), theme.background());
        }
    }

    private static List<Vec> around(Vec centre, double... offsets) {
        return IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> centre.plus(new Vec(offsets[2 * i], offsets[2 * i + 1])))
                .toList();
    }
}
