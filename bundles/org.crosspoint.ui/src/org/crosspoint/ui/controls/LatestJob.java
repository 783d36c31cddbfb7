package org.crosspoint.ui.controls;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Does slow work for a widget in the background, one piece at a time. A piece that waits gives way to a newer one. */
public final class LatestJob {
    private final Widget owner;
    private final Display display;
    private final AtomicReference<Runnable> waiting = new AtomicReference<>(() -> {});
    private final Job job;

    public LatestJob(String name, Widget owner) {
        this.owner = owner;
        display = owner.getDisplay();
        job = Job.createSystem(
                name, (ICoreRunnable) monitor -> waiting.getAndSet(() -> {}).run());
    }

    /** @param work runs in the background, and returns what is then to run on the UI thread if the owner still lives */
    public void submit(Supplier<Runnable> work) {
        waiting.set(() -> {
            Runnable outcome = work.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        outcome.run();
                    }
                });
            }
        });
        job.schedule();
    }
}
