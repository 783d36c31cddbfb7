package org.crosspoint.ui.controls;

import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.ui.Icon;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The colours and fonts of text, in the light and the dark theme. */
public final class Look {
    private static final String THEME_BUNDLE = "org.eclipse.e4.ui.css.swt.theme";

    private Look() {}

    public static Theme theme() {
        String chosen = Platform.getPreferencesService().getString(THEME_BUNDLE, "themeid", "", null);
        Color system = Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND);
        return chosen.contains("dark")
                ? Theme.DARK
                : Theme.on(new Rgb(system.getRed(), system.getGreen(), system.getBlue()));
    }

    public static Color color(Rgb rgb) {
        return new Color(rgb.red(), rgb.green(), rgb.blue());
    }

    public static Color faint() {
        return color(theme().faintText());
    }

    /** For figures that an edit has overtaken, and for values that are only inherited. */
    public static Color dim() {
        Theme theme = theme();
        return color(theme.faintText().towards(theme.background(), 0.4));
    }

    /** Gives a control a text colour that the theme's style sheet leaves alone. */
    public static <T extends Control> T tinted(T control, Rgb text) {
        control.setData("style", "color: " + text.hex());
        control.setForeground(color(text));
        return control;
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    }

    /** The text as a label must be given it, which would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** The room that the widest of some texts needs. */
    public static int widthOf(Control control, Font font, Stream<String> texts) {
        var gc = new GC(control);
        try {
            gc.setFont(font);
            return texts.mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
        } finally {
            gc.dispose();
        }
    }

    /** A label that fills the rest of its row in a grid, and wraps rather than widening it. */
    public static Label paragraph(Composite parent, String text) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Shows a control of a grid, or hides it and frees its room. Returns whether that changed anything. */
    public static boolean show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude != shown) {
            return false;
        }
        data.exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
        return true;
    }

    /** Fills the items of a virtual table as they come into sight. GTK also asks for items that it is removing. */
    public static void fillOnDemand(Table table, IntSupplier count, ObjIntConsumer<TableItem> fill) {
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0 && event.index < count.getAsInt()) {
                fill.accept((TableItem) event.item, event.index);
            }
        });
    }

    /** Adds a button to a tool bar. */
    public static ToolItem tool(ToolBar bar, Icon icon, String text, String tip, Runnable action) {
        var item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
