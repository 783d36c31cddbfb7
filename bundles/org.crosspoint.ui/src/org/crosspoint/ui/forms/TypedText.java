package org.crosspoint.ui.forms;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/**
 * The valid text that the user has typed into a box but not yet entered. Menus, tool bars and a window's close button
 * act without taking the focus, so a box cannot count on losing it: the text is applied here before any of them acts.
 */
public final class TypedText {
    private static final List<Integer> DEPARTURES = List.of(SWT.MouseDown, SWT.Show, SWT.Close);
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();
    private static @Nullable TypedText pending;

    private final Text box;
    private final Display display;
    private final Runnable apply;
    private final Listener onDeparture = this::departed;
    private final Listener onDispose;

    private TypedText(Text box, Runnable apply) {
        this.box = box;
        this.apply = apply;
        display = box.getDisplay();
        onDispose = event -> release(box);
    }

    /** Notes that a box holds a value which the model lacks, and how to put it there. */
    public static void hold(Text box, Runnable apply) {
        TypedText before = pending;
        if (before == null || before.box != box) {
            commit();
            var typed = new TypedText(box, apply);
            DEPARTURES.forEach(type -> typed.display.addFilter(type, typed.onDeparture));
            box.addListener(SWT.Dispose, typed.onDispose);
            pending = typed;
            LISTENERS.forEach(Runnable::run);
        }
    }

    /** Notes that a box has nothing to apply, because its text was entered, taken back or spoilt. */
    public static void release(Text box) {
        TypedText typed = pending;
        if (typed != null && typed.box == box) {
            pending = null;
            DEPARTURES.forEach(type -> typed.display.removeFilter(type, typed.onDeparture));
            box.removeListener(SWT.Dispose, typed.onDispose);
            LISTENERS.forEach(Runnable::run);
        }
    }

    /** Applies the text, if there is any. Call it before reading the model on the user's behalf. */
    public static void commit() {
        TypedText typed = pending;
        if (typed != null) {
            release(typed.box);
            typed.apply.run();
        }
    }

    public static boolean isPending() {
        return pending != null;
    }

    /** Hears of every change of {@link #isPending} for as long as the owner lives. */
    public static void addListener(Widget owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    private void departed(Event event) {
        if (event.widget != box && (event.type != SWT.Show || event.widget instanceof Menu)) {
            commit();
        }
    }
}
