package org.crosspoint.ui.product;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;

/** Fits the workbench to a laptop's screen. */
final class Screen {
    private static final int LOW = 850;
    private static final String GTK_STYLE_SHEET = "org.eclipse.swt.internal.gtk.cssFile";

    private Screen() {}

    static boolean isLow() {
        return Display.getCurrent().getPrimaryMonitor().getClientArea().height < LOW;
    }

    /** To be called before the display is made. A style sheet that the user has named stays. */
    static void useCompactControls() throws IOException {
        if (SWT.getPlatform().equals("gtk") && System.getProperty(GTK_STYLE_SHEET) == null) {
            URL sheet = FrameworkUtil.getBundle(Screen.class).getEntry("compact-gtk.css");
            System.setProperty(GTK_STYLE_SHEET, FileLocator.toFileURL(sheet).getPath());
        }
    }
}
