package org.crosspoint.ui.controls;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;

/** A view's Cut, Copy, Paste or Select All, which acts on the text instead while the user is typing in a box. */
final class TextFirstAction extends Action {
    private static final Map<ActionFactory, Consumer<Text>> ON_TEXT = Map.of(
            ActionFactory.CUT, Text::cut,
            ActionFactory.COPY, Text::copy,
            ActionFactory.PASTE, Text::paste,
            ActionFactory.SELECT_ALL, Text::selectAll);

    private final IAction usual;
    private final Consumer<Text> onText;

    private TextFirstAction(IAction usual, Consumer<Text> onText) {
        super(usual.getText());
        this.usual = usual;
        this.onText = onText;
        setEnabled(usual.isEnabled());
        usual.addPropertyChangeListener(change -> setEnabled(usual.isEnabled()));
    }

    /** The action itself, if a text box has no use for this entry of the Edit menu. */
    static IAction of(ActionFactory entry, IAction usual) {
        Consumer<Text> onText = ON_TEXT.get(entry);
        return onText == null ? usual : new TextFirstAction(usual, onText);
    }

    @Override
    public void run() {
        if (Display.getCurrent().getFocusControl() instanceof Text box) {
            onText.accept(box);
        } else {
            usual.run();
        }
    }
}
