package org.crosspoint.diagram.paint;

import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.scene.LinkFigure;
import org.crosspoint.diagram.scene.LinkLabel;
import org.crosspoint.diagram.scene.Mark;
import org.crosspoint.diagram.scene.NodeFigure;
import org.crosspoint.diagram.scene.PortFigure;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.diagram.scene.VerdictTag;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;

/** Paints a scene through a viewport. */
public final class ScenePainter {
    /** From this zoom on, ports that have links are shown too. */
    public static final double PORT_ZOOM = 1.5;

    private final Scene scene;
    private final Painter painter;
    private final Viewport view;
    private final Theme theme;

    public ScenePainter(Scene scene, Painter painter, Viewport view) {
        this.scene = scene;
        this.painter = painter;
        this.view = view;
        theme = scene.theme();
    }

    /** Paints whatever reaches into an area of the surface, over the background that is there. */
    public void paint(Box area) {
        // Lines, arrowheads and badges reach a little past their boxes.
        Box visible = view.toDiagram(area.grown(12)).grown(12);
        for (Mark mark : scene.marks()) {
            if (mark.kind() == Mark.Kind.BOTTLENECK) {
                paintHalo(mark.element());
            }
        }
        var links = new LinkPainter(painter, view, theme);
        for (LinkFigure link : scene.links()) {
            if (link.bounds().intersects(visible) && link.path().crosses(visible)) {
                painter.element(() -> scene.tooltip(link.link()), () -> links.paint(link));
            }
        }
        paintNodes(visible);
        paintPorts(visible);
        if (new Detail(view.zoom()).shows(LinkLabel.Kind.VALUE.size())) {
            scene.labels().stream()
                    .filter(label -> label.box().intersects(visible))
                    .forEach(links::paint);
        }
        scene.tags().stream()
                .filter(tag -> tag.box().intersects(visible))
                .forEach(tag -> painter.element(tag.verdict()::full, () -> paint(tag)));
        for (Mark mark : scene.marks()) {
            if (visible.contains(mark.place())) {
                painter.element(
                        () -> scene.tooltip(mark.element()),
                        () -> Badges.paint(painter, mark.kind(), view.toSurface(mark.place()), theme));
            }
        }
    }

    /** Traces a link, or draws a frame round a node or port, to pick it out. */
    public void highlight(Object element, Rgb color, double width) {
        if (element instanceof Link link) {
            scene.geometry().path(link).ifPresent(path -> painter.line(view.toSurface(path), color, width + 1));
        } else {
            scene.bounds(element)
                    .ifPresent(box -> painter.outline(view.toSurface(box).grown(width), 4, color, width));
        }
    }

    /** Traces a link so as to cover its own line, however thick that is. */
    public void trace(LinkFigure link, Rgb color, double width) {
        painter.line(view.toSurface(link.path()), color, Math.max(width, link.width() * view.zoom() + 1));
    }

    /** From afar only a badge is left of it. */
    private void paint(VerdictTag tag) {
        boolean holds = tag.verdict().holds();
        Box box = view.toSurface(tag.box());
        if (new Detail(view.zoom()).shows(VerdictTag.SIZE)) {
            Rgb color = holds ? theme.passed() : theme.error();
            painter.fill(box, box.height() / 2, color);
            painter.text(
                    tag.text(),
                    box.centre(),
                    TextStyle.centred(VerdictTag.SIZE * view.zoom(), true, theme.background()));
        } else {
            Badges.paint(painter, holds ? Mark.Kind.MET : Mark.Kind.MISSED, box.centre(), theme);
        }
    }

    private void paintHalo(Element element) {
        Rgb glow = theme.background().towards(theme.bottleneck(), 0.45);
        highlight(
                element, glow, element instanceof Link ? Math.max(5, 8 * view.zoom()) : Math.max(2.5, 3 * view.zoom()));
    }

    /** Joined memories go first, so that a processor is never covered by its own memory. */
    private void paintNodes(Box visible) {
        var nodes = new NodePainter(painter, view, theme);
        for (boolean joined : new boolean[] {true, false}) {
            for (NodeFigure node : scene.nodes()) {
                if (node.joined() == joined && node.box().intersects(visible)) {
                    painter.element(() -> scene.tooltip(node.node()), () -> nodes.paint(node));
                }
            }
        }
    }

    private void paintPorts(Box visible) {
        boolean all = new Detail(view.zoom()).showsConnectedPorts();
        for (PortFigure port : scene.ports()) {
            if ((all || port.loose()) && visible.contains(port.place())) {
                double side = port.loose() ? 8 : 4;
                Box box = view.toSurface(Box.around(port.place(), side, side));
                painter.fill(box, 0, port.loose() ? theme.background() : theme.line());
                painter.outline(box, 0, theme.line(), 1);
            }
        }
    }
}
