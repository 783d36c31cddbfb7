package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** A mouse and a keyboard. Events go through the window system, and each call waits until its event has arrived. */
final class Hands {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 90));

    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

    private final Display display = Display.getCurrent();

    private String expectedDialog = "";
    private int modifiers;
    private Shell behindClosedDialog;

    /** A listener that closes any dialog that no test waits for, which would otherwise block for ever. */
    Listener dismissingDialogs(Consumer<String> report) {
        return event -> {
            if (event.widget instanceof Shell shell
                    && shell.getData() instanceof MessageDialog
                    && !shell.getText().equals(expectedDialog)) {
                report.accept("Dialog: " + wordsIn(shell));
                display.asyncExec(shell::close);
            }
        };
    }

    /** Leaves the pointer where it is for long enough to bring up a tooltip. */
    void rest() {
        var over = new AtomicBoolean();
        display.timerExec(1000, () -> over.set(true));
        await("a second", over::get);
    }

    /** Runs the event loop until the condition holds. */
    void await(String what, BooleanSupplier condition) {
        await(what, PATIENCE, condition);
    }

    void await(String what, Duration patience, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        drain();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "Gave up waiting for " + what);
            // Wakes the loop, since not every condition comes with an event.
            display.timerExec(20, () -> {});
            display.sleep();
            drain();
        }
    }

    void awaitPaint(Control control) {
        var painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        control.addListener(SWT.Paint, listener);
        control.redraw();
        await("a paint", painted::get);
        control.removeListener(SWT.Paint, listener);
    }

    void moveTo(Point place) {
        var move = new Event();
        move.type = SWT.MouseMove;
        move.x = place.x;
        move.y = place.y;
        display.post(move);
        await("the pointer", () -> display.getCursorLocation().equals(place));
        drain();
    }

    void click(Point place) {
        click(place, 1);
    }

    void click(Point place, int button) {
        moveTo(place);
        button(button, SWT.MouseDown, SWT.MouseUp);
    }

    void drag(Point from, Point to) {
        drag(from, to, 1, () -> {});
    }

    void drag(Point from, Point to, int button, Runnable beforeRelease) {
        moveTo(from);
        button(button, SWT.MouseDown);
        moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(to);
        beforeRelease.run();
        button(button, SWT.MouseUp);
    }

    /** Presses and releases a key, given as SWT's key code. */
    void press(int key) {
        holding(key, () -> {});
    }

    /** Presses a key with Ctrl, or with Command on a Mac. */
    void command(int key) {
        holding(SWT.MOD1, () -> press(key));
    }

    void holding(int key, Runnable work) {
        key(SWT.KeyDown, key);
        modifiers |= key & SWT.MODIFIER_MASK;
        try {
            work.run();
        } finally {
            modifiers &= ~(key & SWT.MODIFIER_MASK);
            release(key);
        }
    }

    /** Types printable ASCII, as on an American keyboard. */
    void type(String text) {
        text.chars().forEach(character -> {
            if (Character.isUpperCase(character) || SHIFTED.indexOf(character) >= 0) {
                holding(SWT.SHIFT, () -> press(character));
            } else {
                press(character);
            }
        });
    }

    /** Clicks on the button, tool or tab that has this text. */
    void clickOn(Composite root, String text) {
        await("'" + text + "'", () -> find(root, text).isPresent());
        click(find(root, text).orElseThrow());
    }

    /** Does something that opens a dialog, presses one of its buttons, and waits until it has closed. */
    void answering(String title, String button, Runnable cause) {
        answering(title, dialog -> {}, button, cause);
    }

    /** The same, with a look at the dialog first. */
    void answering(String title, Consumer<Shell> look, String button, Runnable cause) {
        var answered = new AtomicReference<Shell>();
        Listener onShow = event -> {
            if (event.widget instanceof Shell shell && shell.getText().equals(title)) {
                answered.set(shell);
                shell.addListener(SWT.Dispose, closing -> behindClosedDialog = (Shell) shell.getParent());
                // A dialog runs its own event loop, so the click has to come from inside it.
                display.asyncExec(() -> answer(shell, look, button, System.nanoTime() + PATIENCE.toNanos()));
            }
        };
        display.addFilter(SWT.Show, onShow);
        expectedDialog = title;
        try {
            cause.run();
            await(
                    "the dialog '" + title + "'",
                    () -> answered.get() != null && answered.get().isDisposed());
            reactivate();
        } finally {
            display.removeFilter(SWT.Show, onShow);
            expectedDialog = "";
        }
    }

    /** Does a window manager's job when a dialog has closed. Until then keys go nowhere and commands are grey. */
    private void reactivate() {
        Shell window = behindClosedDialog;
        behindClosedDialog = null;
        if (window != null && !window.isDisposed() && window.isVisible()) {
            await("the window behind the dialog", () -> {
                if (display.getActiveShell() != window) {
                    window.forceActive();
                }
                return workbenchActiveShell() == window;
            });
        }
    }

    /** The display knows at once, but the workbench only when GTK has sent the event. */
    private static Object workbenchActiveShell() {
        return PlatformUI.getWorkbench()
                .getService(IEvaluationService.class)
                .getCurrentState()
                .getVariable(ISources.ACTIVE_SHELL_NAME);
    }

    /** A wizard keeps its buttons grey while it works, and cannot be closed meanwhile. */
    private void answer(Shell dialog, Consumer<Shell> look, String button, long deadline) {
        try {
            if (!buttonIn(dialog, button).isEnabled()) {
                assertTrue(System.nanoTime() < deadline, button + " stays grey: " + wordsIn(dialog));
                display.timerExec(20, () -> answer(dialog, look, button, deadline));
                return;
            }
            look.accept(dialog);
            buttonIn(dialog, button).notifyListeners(SWT.Selection, new Event());
        } catch (AssertionError | RuntimeException e) {
            dialog.close();
            throw e;
        }
    }

    /** The controls that can be seen, in and below a control. */
    static Stream<Control> visibleIn(Control root) {
        return everythingIn(root).filter(Control::isVisible);
    }

    /** What the labels and text boxes in a control say. */
    static String wordsIn(Control root) {
        return everythingIn(root)
                .map(control -> control instanceof Label label
                        ? label.getText()
                        : control instanceof Text box ? box.getText() : "")
                .collect(Collectors.joining("\n"));
    }

    static Stream<Control> everythingIn(Control root) {
        Control[] children = root instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Hands::everythingIn));
    }

    private static Control buttonIn(Shell shell, String text) {
        return everythingIn(shell)
                .filter(control -> isButton(control, text))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isButton(Control control, String text) {
        return control instanceof Button button
                && button.getText().replace("&", "").equals(text);
    }

    private static Optional<Point> find(Composite root, String text) {
        return visibleIn(root)
                .flatMap(control -> {
                    if (control instanceof CTabFolder folder) {
                        return Stream.of(folder.getItems())
                                .filter(item -> item.getText().equals(text) && item.isShowing())
                                .map(item -> middle(folder, item.getBounds()));
                    }
                    if (control instanceof ToolBar bar) {
                        return Stream.of(bar.getItems())
                                .filter(item -> item.getText().equals(text))
                                .map(item -> middle(bar, item.getBounds()));
                    }
                    boolean found = isButton(control, text) && control.getSize().x > 1;
                    return found ? Stream.of(middle(control.getParent(), control.getBounds())) : Stream.empty();
                })
                .findFirst();
    }

    static Point middle(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    /** The events are all posted before any is handled, or a tab would take a slow click for a drag. */
    private void button(int button, int... types) {
        // SWT on GTK posts a button event without its place and its modifier keys, so they are filled in on arrival.
        Point pointer = display.getCursorLocation();
        var awaited = IntStream.of(types).boxed().collect(Collectors.toSet());
        Listener locate = arrived -> {
            awaited.remove(arrived.type);
            if (arrived.widget instanceof Control control && !control.isDisposed()) {
                Point local = control.toControl(pointer);
                arrived.x = local.x;
                arrived.y = local.y;
                arrived.stateMask |= modifiers;
            }
        };
        for (int type : types) {
            var event = new Event();
            event.type = type;
            event.button = button;
            display.addFilter(type, locate);
            post(event);
        }
        try {
            // GTK holds events back while it paints a frame, so an empty queue does not mean that they have arrived.
            await("the mouse button", awaited::isEmpty);
        } finally {
            IntStream.of(types).forEach(type -> display.removeFilter(type, locate));
        }
    }

    /** Waits for the release, since a shortcut swallows the press and events keep their order. */
    private void release(int key) {
        var arrived = new AtomicBoolean();
        Listener listener = event -> arrived.set(true);
        display.addFilter(SWT.KeyUp, listener);
        try {
            key(SWT.KeyUp, key);
            await("the key", arrived::get);
        } finally {
            display.removeFilter(SWT.KeyUp, listener);
        }
    }

    private void key(int type, int key) {
        reactivate();
        var event = new Event();
        event.type = type;
        event.keyCode = key;
        event.character = key < 128 ? (char) key : 0;
        Runnable restoreTooltips = hideTooltips();
        post(event);
        restoreTooltips.run();
        drain();
    }

    /**
     * SWT posts a key to the topmost window that GDK calls focused, and GDK calls a tooltip so. One appears when the
     * pointer has rested for half a second, which on a busy machine can be between any press and its release.
     */
    private Runnable hideTooltips() {
        var hidden = new ArrayList<Runnable>();
        int before;
        do {
            before = hidden.size();
            Control control = display.getCursorControl();
            if (control != null) {
                hide(control, control.getToolTipText(), control::setToolTipText, hidden);
            }
            if (control instanceof ToolBar bar) {
                Stream.of(bar.getItems())
                        .forEach(item -> hide(item, item.getToolTipText(), item::setToolTipText, hidden));
            }
            // This closes the tooltip, and may bring a result that gives the canvas another.
            if (hidden.size() > before) {
                drain();
            }
        } while (hidden.size() > before);
        return () -> hidden.forEach(Runnable::run);
    }

    private static void hide(Widget owner, String tip, Consumer<String> setTip, List<Runnable> hidden) {
        if (tip != null && !tip.isEmpty()) {
            setTip.accept("");
            hidden.add(() -> {
                if (!owner.isDisposed()) {
                    setTip.accept(tip);
                }
            });
        }
    }

    private void post(Event event) {
        assertTrue(display.post(event), "The window system refused an event");
    }

    private void drain() {
        // Asking for the pointer is a round trip, after which the window system has delivered what was posted.
        display.getCursorLocation();
        while (display.readAndDispatch()) {
            Thread.onSpinWait();
        }
    }
}
