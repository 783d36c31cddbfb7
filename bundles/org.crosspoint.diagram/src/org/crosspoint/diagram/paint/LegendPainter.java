package org.crosspoint.diagram.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.TextWidth;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.scene.Mark;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.diagram.style.Scale;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.diagram.style.ValueText;

/** Sets a legend in a strip, whose parts flow from left to right and wrap. */
public final class LegendPainter {
    private static final double SIZE = 12;
    private static final double PADDING = 8;
    private static final double GAP = 24;
    private static final double ROW = 20;
    private static final double BAR = 96;
    private static final int BAR_STEPS = 32;
    private static final double BADGE = 20;
    private static final int MOST_VERDICTS = 3;

    private record Part(Vec place, BiConsumer<Painter, Vec> painting) {}

    private final Theme theme;
    private final double width;
    private final List<Part> parts = new ArrayList<>();
    private Vec next = new Vec(PADDING, PADDING / 2 + ROW / 2);

    public LegendPainter(Legend legend, Theme theme, double width) {
        this.theme = theme;
        this.width = width;
        legend.scales().forEach(this::addScale);
        if (!legend.bottleneck().isEmpty()) {
            addMark(Mark.Kind.BOTTLENECK, legend.bottleneck());
        }
        if (legend.failures() > 0) {
            addMark(Mark.Kind.FAILED, legend.failures() + " failed; dashed links carry nothing");
        }
        legend.verdicts().stream()
                .limit(MOST_VERDICTS)
                .forEach(verdict -> addMark(
                        verdict.holds() ? Mark.Kind.MET : Mark.Kind.MISSED,
                        verdict.worst().toString()));
        if (legend.verdicts().size() > MOST_VERDICTS) {
            List<StreamVerdict> rest =
                    legend.verdicts().subList(MOST_VERDICTS, legend.verdicts().size());
            long missed = rest.stream().filter(verdict -> !verdict.holds()).count();
            addMark(
                    missed == 0 ? Mark.Kind.MET : Mark.Kind.MISSED,
                    "Other streams: " + (rest.size() - missed) + " pass, " + missed + " fail");
        }
        addFaint(legend.thickness());
        addFaint(legend.caption());
    }

    private void addFaint(String sentence) {
        for (String line : lines(sentence)) {
            String text = TextWidth.fit(line, SIZE, false, width - 2 * PADDING);
            add(widthOf(text), (painter, at) -> painter.text(text, at, TextStyle.plain(SIZE, theme.faintText())));
        }
    }

    /** 0 for an empty legend. */
    public double height() {
        return parts.isEmpty() ? 0 : next.y() + ROW / 2 + PADDING / 2;
    }

    public void paint(Painter painter, double top) {
        if (!parts.isEmpty()) {
            painter.fill(new Box(0, top, width, top + height()), 0, theme.panel());
            parts.forEach(part -> part.painting().accept(painter, part.place().plus(new Vec(0, top))));
        }
    }

    /** The legend alone, as an image. */
    public byte[] png() {
        var painter = new PngPainter(width, Math.max(1, height()), 1);
        paint(painter, 0);
        return painter.finish();
    }

    /** A caption ends with the settings that the figures are for, so it is wrapped and not cut short. */
    private List<String> lines(String caption) {
        var lines = new ArrayList<String>();
        for (String word : caption.isEmpty() ? new String[0] : caption.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && widthOf(lines.get(last) + " " + word) <= width - 2 * PADDING) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private void addMark(Mark.Kind kind, String meaning) {
        String text = TextWidth.fit(meaning, SIZE, false, width - 2 * PADDING - BADGE);
        add(BADGE + widthOf(text), (painter, at) -> {
            Badges.paint(painter, kind, at.plus(new Vec(7, 0)), theme);
            painter.text(text, at.plus(new Vec(BADGE, 0)), TextStyle.plain(SIZE, theme.text()));
        });
    }

    private void addScale(Scale scale) {
        String low = ValueText.limit(scale.metric(), scale.low());
        String high = ValueText.limit(scale.metric(), scale.high());
        double barStart = widthOf(scale.title()) + 10 + widthOf(low) + 4;
        add(barStart + BAR + 4 + widthOf(high), (painter, at) -> {
            double left = Math.rint(at.x() + barStart);
            painter.text(scale.title(), at, TextStyle.plain(SIZE, theme.text()));
            painter.text(
                    low, new Vec(left - 4, at.y()), new TextStyle(SIZE, false, theme.faintText(), TextStyle.Align.END));
            for (int step = 0; step < BAR_STEPS; step++) {
                // Each step reaches to the end, so no seam shows between them.
                var box = new Box(left + BAR * step / BAR_STEPS, at.y() - 5, left + BAR, at.y() + 5);
                painter.fill(box, 0, scale.ramp().at(step / (BAR_STEPS - 1.0)));
            }
            painter.text(high, new Vec(left + BAR + 4, at.y()), TextStyle.plain(SIZE, theme.faintText()));
        });
    }

    private void add(double partWidth, BiConsumer<Painter, Vec> painting) {
        if (next.x() > PADDING && next.x() + partWidth > width - PADDING) {
            next = new Vec(PADDING, next.y() + ROW);
        }
        parts.add(new Part(next, painting));
        next = next.plus(new Vec(partWidth + GAP, 0));
    }

    private static double widthOf(String text) {
        return TextWidth.of(text, SIZE, false);
    }
}
