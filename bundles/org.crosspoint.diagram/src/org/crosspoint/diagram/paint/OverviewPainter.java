package org.crosspoint.diagram.paint;

import org.crosspoint.diagram.scene.GroupFigure;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.diagram.style.Theme;

/** Paints a scene as a small map: its shapes and the colours of its figures, without text or badges. */
public final class OverviewPainter {
    private OverviewPainter() {}

    public static void paint(Scene scene, Painter painter, Viewport view) {
        Theme theme = scene.theme();
        for (GroupFigure group : scene.groupsAndNotes().groups()) {
            painter.fill(view.toSurface(group.box()), 0, GroupPainter.ground(theme, group));
            painter.outline(view.toSurface(group.box()), 0, theme.line(), 0.5);
        }
        scene.groupsAndNotes()
                .notes()
                .forEach(note -> painter.fill(view.toSurface(note.box()), 0, GroupPainter.paper(theme)));
        scene.nodes()
                .forEach(node ->
                        painter.fill(view.toSurface(node.box()), 0, node.fill().towards(theme.line(), 0.3)));
        scene.links()
                .forEach(
                        link -> painter.line(view.toSurface(link.path()), link.color(), 0.5 + 1.5 * link.prominence()));
    }
}
