package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.diagram.scene.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.junit.jupiter.api.Test;

/** Opens every example. With {@code -Dscreenshots=FOLDER} it leaves a picture of each there. */
class ExamplesTest extends EditorFixture {
    @Test
    void everyExampleOpensWholeAndShowsFigures() throws IOException {
        List<Path> examples;
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("crosspoint.examples")))) {
            examples = files.filter(path -> path.toString().endsWith(".xpnet"))
                    .sorted()
                    .toList();
        }
        assertFalse(examples.isEmpty());
        for (Path example : examples) {
            String name = example.getFileName().toString();
            open(Files.copy(example, folder.resolve(name)));
            awaitResult();
            Scene scene = canvas().scene();
            assertTrue(
                    canvas().area()
                            .contains(canvas().camera()
                                    .view()
                                    .toSurface(scene.geometry().extent())),
                    name);
            assertFalse(scene.legend().scales().isEmpty(), name);
            assertFalse(editor.isDirty(), name);
            photograph(name.replace("xpnet", "png"));
            page.closeAllEditors(false);
        }
    }

    private void photograph(String name) {
        String target = System.getProperty("screenshots");
        if (target != null) {
            hands.awaitPaint(canvas());
            var image = new Image(shell.getDisplay(), shell.getSize().x, shell.getSize().y);
            var screen = new GC(shell.getDisplay());
            screen.copyArea(image, shell.getLocation().x, shell.getLocation().y);
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(Path.of(target, name).toString(), SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
        }
    }
}
