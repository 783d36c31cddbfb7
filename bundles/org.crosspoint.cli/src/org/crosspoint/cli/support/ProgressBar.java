package org.crosspoint.cli.support;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.report.TextTable;

/**
 * Shows the progress of work that turns out to be long: a bar on a terminal, and a line now and then in a log. Any
 * thread may report.
 */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long FIRST_BAR = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long BETWEEN_BARS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long BETWEEN_LOG_LINES = TimeUnit.SECONDS.toNanos(10);

    private final String label;
    private final PrintWriter err;
    private final boolean redraws;
    private volatile long due;
    private int drawnLength;

    ProgressBar(String label, PrintWriter err, boolean redraws) {
        this.label = label;
        this.err = err;
        this.redraws = redraws;
        due = System.nanoTime() + (redraws ? FIRST_BAR : BETWEEN_LOG_LINES);
    }

    @Override
    public void report(double fraction) {
        report(fraction, "");
    }

    /** With a few words on what is being done. */
    void report(double fraction, String state) {
        if (System.nanoTime() - due >= 0) {
            show(Math.max(0, Math.min(1, fraction)), state);
        }
    }

    private synchronized void show(double fraction, String state) {
        due = System.nanoTime() + (redraws ? BETWEEN_BARS : BETWEEN_LOG_LINES);
        String percent = String.format(Locale.ROOT, "%3d%%", (int) (100 * fraction))
                + (state.isEmpty() ? "" : " " + TextTable.oneLine(state));
        if (redraws) {
            int filled = (int) (WIDTH * fraction);
            String bar = label + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + percent;
            drawnLength = Math.max(drawnLength, bar.length());
            err.print("\r" + bar + " ".repeat(drawnLength - bar.length()));
        } else {
            err.print(label + " " + percent + "\n");
        }
        err.flush();
    }

    /** Wipes the bar. */
    @Override
    public synchronized void close() {
        if (drawnLength > 0) {
            err.print("\r" + " ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }
}
