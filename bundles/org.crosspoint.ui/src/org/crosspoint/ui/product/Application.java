package org.crosspoint.ui.product;

import java.io.IOException;
import org.crosspoint.model.value.InputException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the standalone workbench. */
public final class Application implements IApplication {
    private static final Integer BAD_INPUT = 2;

    @Override
    public Object start(@Nullable IApplicationContext context) throws IOException, InterruptedException {
        var instance = new SingleInstance();
        String file = System.getProperty("crosspoint.open", "");
        try {
            if (!instance.claimOrForward(file)) {
                return EXIT_OK;
            }
        } catch (InputException e) {
            System.err.println("error: " + e.getMessage());
            // Without this the launcher adds a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return BAD_INPUT;
        }
        // Charts are drawn with Java2D, which must not start a second window toolkit.
        System.setProperty("java.awt.headless", "true");
        Display.setAppName("Crosspoint");
        Screen.useCompactControls();
        Display display = PlatformUI.createDisplay();
        try {
            return PlatformUI.createAndRunWorkbench(display, new ProductAdvisor(instance, file))
                            == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
