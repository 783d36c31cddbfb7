package org.crosspoint.ui.editor.canvas;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.paint.LegendPainter;
import org.crosspoint.diagram.paint.Page;
import org.crosspoint.diagram.paint.Painter;
import org.crosspoint.diagram.paint.ScenePainter;
import org.crosspoint.diagram.paint.TextStyle;
import org.crosspoint.diagram.scene.Highlight;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.model.Link;
import org.crosspoint.ui.canvas.SelectedRoute;
import org.crosspoint.ui.canvas.SwtPainter;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a session's network with its figures, the selection and the legend. It changes nothing. */
public final class DiagramCanvas extends Canvas {
    private static final List<String> WELCOME = List.of(
            "Choose Processor, Memory or Switch on the left, and click here to place it.",
            "Then choose a link, and drag from one node to another.");

    private final NetworkSession session;
    private final LiveScene live;
    private final SelectedRoute route;
    private final TileCache tiles;
    private final Camera camera;
    private Consumer<Painter> feedback = painter -> {};

    public DiagramCanvas(Composite parent, NetworkSession session) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        this.session = session;
        live = new LiveScene(session);
        route = new SelectedRoute(session, this, this::redraw);
        tiles = new TileCache(getDisplay());
        camera = new Camera(this);
        addPaintListener(event -> paint(event.gc));
        addDisposeListener(event -> tiles.clear());
        session.addListener(this, this::handle);
    }

    public NetworkSession session() {
        return session;
    }

    public Scene scene() {
        return live.get(SwtPainter.themeOf(this));
    }

    boolean hasStreams() {
        return session.network().getWorkloads().stream()
                .anyMatch(workload -> !workload.getStreams().isEmpty());
    }

    public Camera camera() {
        return camera;
    }

    /** The metric that is on show. */
    public String metric() {
        return live.metric();
    }

    /** The links that are highlighted as the routes of the selected streams, or between two selected nodes. */
    public List<Link> route() {
        return session.shownNetwork().getLinks().stream()
                .filter(link -> route.highlight().color(link, scene().theme()).isPresent())
                .toList();
    }

    public Box area() {
        return new Box(0, 0, getClientArea().width, getClientArea().height);
    }

    /** Sets what a gesture paints on top of the diagram. */
    public void setFeedback(Consumer<Painter> painting) {
        feedback = painting;
    }

    /** Pans, and zooms out if need be, until these objects can be seen. */
    public void reveal(Collection<?> objects) {
        Scene scene = scene();
        objects.stream()
                .flatMap(object -> scene.bounds(object).stream())
                .reduce(Box::union)
                .ifPresent(camera::reveal);
    }

    /** Writes the whole diagram as SVG or PNG, with the figures on show and the legend that says what they are for. */
    public void export(Path file) {
        Scene bare = live.withoutProblems(scene().theme());
        new Page(bare, live.legend(bare, Highlight.NONE))
                .write(file, Objects.requireNonNullElse(session.network().getName(), "Network"));
    }

    private void handle(SessionEvent event) {
        boolean resized = live.isOfAnotherNetwork();
        live.handle(event);
        if (resized && event == SessionEvent.REQUEST) {
            camera.fit();
        } else if (event == SessionEvent.MODEL) {
            camera.refresh();
        }
        redraw();
    }

    private void paint(GC gc) {
        Scene scene = scene();
        Box area = area();
        tiles.paint(gc, scene, camera.view(), area);
        try (var painter = new SwtPainter(gc)) {
            paintSelection(scene, painter);
            feedback.accept(painter);
            var legend = new LegendPainter(live.legend(scene, route.highlight()), scene.theme(), area.width());
            legend.paint(painter, area.bottom() - legend.height());
            for (int i = 0; scene.nodes().isEmpty() && i < WELCOME.size(); i++) {
                painter.text(
                        WELCOME.get(i),
                        area.centre().plus(new Vec(0, 24 * i - 12)),
                        TextStyle.centred(14, false, scene.theme().faintText()));
            }
        }
    }

    private void paintSelection(Scene scene, Painter painter) {
        var highlighter = new ScenePainter(scene, painter, camera.view());
        double width = Math.max(1, Math.min(2, 4 * camera.view().zoom()));
        if (!route.highlight().isEmpty()) {
            scene.links()
                    .forEach(link -> route.highlight()
                            .color(link.link(), scene.theme())
                            .ifPresent(color -> highlighter.trace(link, color, 1.5 * width + 1)));
        }
        Box visible = camera.view().toDiagram(area());
        for (EObject selected : session.selection()) {
            if (scene.bounds(selected).filter(visible::intersects).isPresent()) {
                highlighter.highlight(selected, scene.theme().selection(), width);
            }
        }
    }
}
