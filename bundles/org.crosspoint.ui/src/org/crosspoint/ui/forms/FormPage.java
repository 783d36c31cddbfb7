package org.crosspoint.ui.forms;

import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Scroller;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A scrolling column for forms, above a box with the help of the field in hand. */
public class FormPage extends Composite {
    private static final int HELP_LINES = 4;
    private static final String INVITATION =
            "Click a field to read about it. Enter applies a value, and Esc takes it back.";

    private final Scroller scroller = new Scroller(this);
    private final StyledText help;

    public FormPage(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        GridDataFactory.fillDefaults().applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
        help = Look.tinted(
                new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
                Look.theme().faintText());
        help.setAlwaysShowScrollBars(false);
        help.setMargins(8, 4, 8, 4);
        help.setCaret(null);
        help.setText(INVITATION);
        GridDataFactory.fillDefaults()
                .hint(100, HELP_LINES * help.getLineHeight())
                .applyTo(help);
    }

    public final Composite body() {
        return scroller.body();
    }

    public final void showHelp(String text) {
        help.setText(text);
    }

    public final void clearHelp() {
        help.setText(INVITATION);
    }
}
