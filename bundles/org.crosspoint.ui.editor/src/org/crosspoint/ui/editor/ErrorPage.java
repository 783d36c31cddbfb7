package org.crosspoint.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The editor's face when its file cannot be read. */
final class ErrorPage extends Composite {
    ErrorPage(Composite parent, String message, Runnable retry) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(32, 32)
                .spacing(16, 12)
                .applyTo(this);
        var icon = new Label(this, SWT.NONE);
        icon.setImage(getDisplay().getSystemImage(SWT.ICON_ERROR));
        GridDataFactory.swtDefaults()
                .span(1, 4)
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .applyTo(icon);
        var title = new Label(this, SWT.NONE);
        title.setText("This file cannot be opened as a network");
        title.setFont(JFaceResources.getHeaderFont());
        // A text field, so that the message can be copied.
        var text = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        text.setText(message);
        text.setBackground(getBackground());
        GridDataFactory.fillDefaults().grab(true, false).hint(400, SWT.DEFAULT).applyTo(text);
        new Label(this, SWT.NONE)
                .setText("The file has not been changed. Mend it in a text editor, and it opens here.");
        var again = new Button(this, SWT.PUSH);
        again.setText("&Try Again");
        again.addListener(SWT.Selection, event -> getDisplay().asyncExec(retry));
    }
}
