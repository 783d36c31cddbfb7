package org.crosspoint.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Polyline;
import org.crosspoint.diagram.geometry.SpatialIndex;
import org.crosspoint.diagram.geometry.TextWidth;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.style.Annotations;

/**
 * Finds each label a free place beside its link, on the right-hand side, where the link's lane is. A label that finds
 * none is left out rather than written over something; its figure is still in the tooltip.
 */
final class LabelPlacer {
    private static final double STEP = 9;
    private static final int MOST_PLACES = 28;
    private static final double GAP = 2;
    private static final double SHORT = 260;

    /** A label keeps this far from other links, so that the nearest line is always its own. */
    private static final double CLEARANCE = 5;

    private static final int MOST_CHANNELS_LISTED = 8;

    /** Lines are indexed in pieces of this length, up to a total beyond which no wire can be followed anyway. */
    private static final double PIECE = 128;

    private static final double MOST_WIRE = 2e7;

    private record Piece(Vec from, Vec to, LinkFigure link) {}

    private final SpatialIndex<Box> boxes = new SpatialIndex<>();
    private final SpatialIndex<Piece> pieces = new SpatialIndex<>();
    private final List<LinkLabel> labels = new ArrayList<>();

    private LabelPlacer() {}

    static List<LinkLabel> place(List<NodeFigure> nodes, List<LinkFigure> links, List<Mark> marks) {
        var placer = new LabelPlacer();
        if (links.stream().allMatch(link -> link.value().isEmpty())) {
            return List.of();
        }
        nodes.forEach(node -> placer.take(node.box().grown(2)));
        marks.forEach(mark -> placer.take(Box.around(mark.place(), 14, 14)));
        if (links.stream().mapToDouble(link -> link.path().length()).sum() < MOST_WIRE) {
            links.forEach(placer::addLine);
        }
        links.stream().filter(link -> !link.value().isEmpty()).forEach(placer::placeValue);
        List<LinkLabel> values = List.copyOf(placer.labels);
        var blocks = new ArrayList<Box>();
        for (LinkLabel value : values) {
            String detail = value.figure().detail();
            blocks.add(
                    detail.isEmpty()
                            ? value.box()
                            : placer.attach(
                                    value, value.box(), LinkLabel.Kind.DETAIL, size(detail, LinkLabel.Kind.DETAIL)));
        }
        for (int i = 0; i < values.size(); i++) {
            placer.placeChannels(values.get(i), blocks.get(i));
        }
        return List.copyOf(placer.labels);
    }

    /** As near to the source as there is room, since the figure is that of the queue at the source port. */
    private void placeValue(LinkFigure link) {
        Vec size = size(link.value(), LinkLabel.Kind.VALUE);
        double length = link.path().length();
        // Beside a two-way connection between switches, the middle is the place furthest from the other links.
        double first = length < SHORT && !isAlone(link) ? length / 2 : Math.min(length / 2, 22);
        for (int side : new int[] {1, -1}) {
            for (int i = 0; i < MOST_PLACES; i++) {
                // Forwards from the first place, and then the few places before it.
                double distance = first + i * STEP <= length ? first + i * STEP : first - (first + i * STEP - length);
                if (distance < 0) {
                    break;
                }
                Box box = beside(link, link.path().at(distance), size, side);
                if (isFree(box, link) && (side > 0 || isAlone(link))) {
                    add(link, LinkLabel.Kind.VALUE, box);
                    return;
                }
            }
        }
    }

    /** On the left of a two-way connection, a label would be read as that of the other direction. */
    private static boolean isAlone(LinkFigure figure) {
        return figure.link().getTarget().getOutgoing().isEmpty();
    }

    private static Box beside(LinkFigure link, Polyline.Station station, Vec size, int side) {
        Vec normal = station.direction().right().times(side);
        double reach = (Math.abs(normal.x()) * size.x() + Math.abs(normal.y()) * size.y()) / 2;
        return Box.around(station.place().plus(normal.times(reach + link.width() / 2 + GAP)), size.x(), size.y());
    }

    private void placeChannels(LinkLabel value, Box block) {
        List<Annotations.Channel> channels = value.figure().channels();
        if (!channels.isEmpty() && channels.size() <= MOST_CHANNELS_LISTED) {
            double widest = channels.stream()
                    .mapToDouble(channel -> size(LinkLabel.text(channel), LinkLabel.Kind.CHANNELS)
                            .x())
                    .max()
                    .orElseThrow();
            double height = channels.size() * (LinkLabel.Kind.CHANNELS.size() + 1);
            attach(value, block, LinkLabel.Kind.CHANNELS, new Vec(LinkLabel.BAR + GAP + widest, height));
        }
    }

    /** Puts a further label against those that a link has, and returns the box of them all. */
    private Box attach(LinkLabel value, Box block, LinkLabel.Kind kind, Vec size) {
        double w = size.x();
        double h = size.y();
        List<Vec> corners = List.of(
                new Vec(block.left(), block.bottom() + 0.5),
                new Vec(block.right() - w, block.bottom() + 0.5),
                new Vec(block.left(), block.top() - h - 0.5),
                new Vec(block.right() - w, block.top() - h - 0.5),
                new Vec(block.right() + GAP, block.top()),
                new Vec(block.left() - w - GAP, block.top()),
                new Vec(block.right() + GAP, block.bottom() - h),
                new Vec(block.left() - w - GAP, block.bottom() - h));
        for (Vec corner : kind == LinkLabel.Kind.DETAIL ? corners.subList(0, 4) : corners) {
            Box box = Box.spanning(corner, corner.plus(size));
            if (isFree(box, value.figure())) {
                add(value.figure(), kind, box);
                return block.union(box);
            }
        }
        return block;
    }

    private static Vec size(String text, LinkLabel.Kind kind) {
        return new Vec(TextWidth.of(text, kind.size(), false), kind.size() + 0.5);
    }

    private boolean isFree(Box box, LinkFigure own) {
        return !boxes.any(box, other -> true)
                && !pieces.any(
                        box.grown(CLEARANCE + 2),
                        piece -> box.grown(piece.link().width() / 2 + (piece.link() == own ? 0 : CLEARANCE))
                                .isCrossedBy(piece.from(), piece.to()));
    }

    private void add(LinkFigure link, LinkLabel.Kind kind, Box box) {
        labels.add(new LinkLabel(link, kind, box));
        take(box);
    }

    private void take(Box box) {
        boxes.add(box, box);
    }

    private void addLine(LinkFigure link) {
        List<Vec> points = link.path().points();
        for (int i = 1; i < points.size(); i++) {
            double count = Math.ceil(points.get(i - 1).distance(points.get(i)) / PIECE);
            for (int part = 0; part < count; part++) {
                Vec from = points.get(i - 1).towards(points.get(i), part / count);
                Vec to = points.get(i - 1).towards(points.get(i), (part + 1) / count);
                pieces.add(Box.spanning(from, to), new Piece(from, to, link));
            }
        }
    }
}
