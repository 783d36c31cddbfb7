package org.crosspoint.ui.editor.canvas;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.paint.ScenePainter;
import org.crosspoint.diagram.paint.Viewport;
import org.crosspoint.diagram.scene.Scene;
import org.crosspoint.ui.canvas.SwtPainter;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;

/** Keeps the painted scene in square images, so that panning, hovering and dragging only copy pixels. */
final class TileCache {
    private static final int SIDE = 384;

    /** Tiles are kept for this many times the visible area. */
    private static final int SCREENS_KEPT = 3;

    private record Key(long column, long row) {}

    private final Device device;
    private final Map<Key, Image> tiles = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Scene scene;
    private double zoom;

    TileCache(Device device) {
        this.device = device;
    }

    void paint(GC gc, Scene current, Viewport view, Box area) {
        if (current != scene || view.zoom() != zoom) {
            clear();
            scene = current;
            zoom = view.zoom();
        }
        Box wanted = area.moved(view.shift().times(-1));
        int visible = 0;
        for (long row = index(wanted.top()); row <= index(wanted.bottom() - 1); row++) {
            for (long column = index(wanted.left()); column <= index(wanted.right() - 1); column++) {
                Image tile = tiles.computeIfAbsent(new Key(column, row), key -> render(current, key));
                gc.drawImage(tile, (int) (column * SIDE + view.shift().x()), (int)
                        (row * SIDE + view.shift().y()));
                visible++;
            }
        }
        for (Iterator<Image> oldest = tiles.values().iterator(); tiles.size() > SCREENS_KEPT * visible; ) {
            oldest.next().dispose();
            oldest.remove();
        }
    }

    void clear() {
        tiles.values().forEach(Image::dispose);
        tiles.clear();
    }

    private Image render(Scene current, Key key) {
        var image = new Image(device, SIDE, SIDE);
        var gc = new GC(image);
        try (var painter = new SwtPainter(gc)) {
            var area = new Box(0, 0, SIDE, SIDE);
            painter.fill(area, 0, current.theme().background());
            var view = new Viewport(zoom, new Vec(-key.column() * SIDE, -key.row() * SIDE));
            new ScenePainter(current, painter, view).paint(area);
        } finally {
            gc.dispose();
        }
        return image;
    }

    private static long index(double pixel) {
        return (long) Math.floor(pixel / SIDE);
    }
}
