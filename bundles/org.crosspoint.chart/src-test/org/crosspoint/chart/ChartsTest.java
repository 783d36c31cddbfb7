package org.crosspoint.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crosspoint.analysis.result.Metrics;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private static final Look LINE = new Look(Look.Trace.MARKED_LINE, 0, 0, 0);

    @Test
    void svgIsWellFormedAndKeepsTextAsText() throws Exception {
        String title = "<script>a,\"b\" & \u00e9\ud83d\ude00";
        List<String> texts = textsOf(chart(title + "\u0001", Scale.Kind.LINEAR, Datum.of(1, 1)));
        assertTrue(texts.containsAll(List.of(title, "Rate (per cycle)", "Latency (cycles)")), texts.toString());
    }

    @Test
    void ticksAreRoundAndIgnoreTheLocale() throws Exception {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            List<String> texts = textsOf(chart("", Scale.Kind.LINEAR, Datum.of(0, 10), Datum.of(0.7, 38)));
            assertTrue(texts.containsAll(List.of("0.1", "0.3", "0.7", "0", "40")), texts.toString());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theLegendExplainsOnlyTheMarksThatAppear() throws Exception {
        List<String> texts = textsOf(
                chart("", Scale.Kind.LINEAR, Datum.of(1, 1), new Datum(2, Double.NaN, 0, Datum.State.SATURATED, 1)));
        assertTrue(texts.contains("saturated"));
        assertFalse(texts.contains("no answer"));
    }

    @Test
    void aClickFindsItsPointOnALogarithmicAxis() {
        Picture picture = Charts.draw(
                chart("", Scale.Kind.LOGARITHMIC, point(1, 0), point(10, 1), point(100, 2)), ChartStyle.DARK);
        List<Picture.Spot> spots = picture.spots();
        assertEquals((spots.get(0).x() + spots.get(2).x()) / 2, spots.get(1).x(), 1e-6);
        assertEquals(
                OptionalInt.of(1),
                picture.idAt(spots.get(1).x() + 3, spots.get(1).y() - 3));
        assertEquals(
                OptionalInt.empty(), picture.idAt(spots.get(1).x(), spots.get(1).y() + 60));
    }

    @Test
    void theAxisHasRoomForErrorBars() throws Exception {
        assertTrue(textsOf(chart("", Scale.Kind.LINEAR, new Datum(1, 10, 30, Datum.State.PLAIN, 0)))
                .contains("40"));
    }

    @Test
    void twoFactorsShareColoursAndDashes() {
        var curves = new Curves(List.of(List.of("a", "b"), List.of("x", "y", "z")));
        assertEquals(new Look(Look.Trace.LINE, 2, 1, 1), curves.look(curves.number(new int[] {1, 2}), Look.Trace.LINE));
        assertEquals(
                List.of("x", "y", "z", "a", "b"),
                curves.legend(number -> Look.Trace.LINE).stream()
                        .map(Chart.Key::label)
                        .toList());
    }

    private static Datum point(double x, int id) {
        return new Datum(x, 5, 0, Datum.State.PLAIN, id);
    }

    private static Chart chart(String title, Scale.Kind kind, Datum... data) {
        return new Chart(
                title,
                Scale.of("Rate", "per cycle", kind),
                Scale.of(Metrics.LATENCY),
                List.of(new Chart.Series(LINE, List.of(data))),
                List.of(),
                List.of());
    }

    private static List<String> textsOf(Chart chart) throws Exception {
        byte[] svg = Charts.svg(List.of(chart), ChartStyle.LIGHT).getBytes(StandardCharsets.UTF_8);
        var texts = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent().strip())
                .toList();
    }
}
