package org.crosspoint.diagram.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.value.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class LegendFooterTest {
    private static final Legend LEGEND = new Legend(List.of(), "solver · 中", "Bottleneck: <M0>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png, 800", "jpg, 2000", "gif, 800", "bmp, 100"})
    void pixelsKeepTheirFormatAndGainTheLegendBelow(String format, int width) throws IOException {
        Path file = folder.resolve("image.any");
        ImageIO.write(new BufferedImage(width, 50, BufferedImage.TYPE_INT_RGB), format, file.toFile());
        byte[] signature = Arrays.copyOf(Files.readAllBytes(file), 2);
        LegendFooter.append(file, LEGEND, Theme.LIGHT);

        assertTrue(Arrays.equals(signature, Arrays.copyOf(Files.readAllBytes(file), 2)));
        BufferedImage image = ImageIO.read(file.toFile());
        assertTrue(image.getWidth() >= width);
        assertEquals(0, count(image, 0, 50, Theme.LIGHT.bottleneck()));
        assertEquals(50 * width, count(image, 0, 50, new Rgb(0, 0, 0)));
        assertTrue(count(image, 50, image.getHeight(), Theme.LIGHT.bottleneck()) > 20);
    }

    @Test
    void svgGrowsAndKeepsItsText() throws Exception {
        Path file = Files.writeString(
                folder.resolve("image.svg"),
                "<?xml version=\"1.0\"?><svg stroke=\"black\" viewBox=\"0 0 800 600\"><text>Größe</text></svg\n>");
        LegendFooter.append(file, LEGEND, Theme.LIGHT);

        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        // One row of 20, with 4 above and below.
        assertEquals("0 0 800 628", svg.getAttribute("viewBox"));
        for (String text : List.of("Größe", LEGEND.caption(), LEGEND.bottleneck())) {
            assertTrue(svg.getTextContent().contains(text), text);
        }
    }

    @Test
    void aPageOfTilesGainsAnImage() throws IOException {
        Path file = Files.writeString(folder.resolve("a.html"), "<html>\n<body>\n<table></table></body></html>");
        LegendFooter.append(file, LEGEND, Theme.LIGHT);
        assertTrue(Files.readString(file).matches("(?s).*</table>.*<img [^>]*data:image/png[^>]*>\\s*</body></html>"));
    }

    @Test
    void anythingElseIsLeftAsItIs() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pdf"), "%PDF-1.4");
        assertThrows(InputException.class, () -> LegendFooter.append(file, LEGEND, Theme.LIGHT));
        assertEquals("%PDF-1.4", Files.readString(file));
    }

    /** The pixels in these rows that have a colour, as nearly as JPEG and GIF keep it. */
    private static int count(BufferedImage image, int top, int bottom, Rgb color) {
        int count = 0;
        for (int pixel : image.getRGB(0, top, image.getWidth(), bottom - top, null, 0, image.getWidth())) {
            var found = new Color(pixel);
            int distance = Math.abs(found.getRed() - color.red())
                    + Math.abs(found.getGreen() - color.green())
                    + Math.abs(found.getBlue() - color.blue());
            count += distance < 60 ? 1 : 0;
        }
        return count;
    }
}
