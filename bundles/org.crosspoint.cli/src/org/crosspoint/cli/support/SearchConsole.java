package org.crosspoint.cli.support;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.crosspoint.design.SearchMonitor;

/**
 * Shows the progress of a search, and turns Ctrl-C into a request to stop. The program then lives on until this is closed,
 * so close it after the best so far has been written.
 */
public final class SearchConsole implements SearchMonitor, AutoCloseable {
    private static final long MOST_SECONDS_TO_FINISH = 30;

    private final Terminal terminal;
    private final ProgressBar bar;
    private final Thread hook = new Thread(this::stopAndWait, "stop the search");
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean stopped;

    public SearchConsole(String label, Terminal terminal) {
        this.terminal = terminal;
        bar = terminal.progress(label);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void report(double share, String state) {
        bar.report(share, state);
    }

    @Override
    public boolean isStopped() {
        return stopped;
    }

    /** Wipes the bar. Call it before printing the answer. */
    public void endProgress() {
        bar.close();
    }

    @Override
    public void close() {
        bar.close();
        terminal.out().flush();
        terminal.err().flush();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            stopped = true;
        }
    }

    private void stopAndWait() {
        stopped = true;
        try {
            closed.await(MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
