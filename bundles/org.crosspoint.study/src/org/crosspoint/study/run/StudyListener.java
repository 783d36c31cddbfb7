package org.crosspoint.study.run;

import java.nio.file.Path;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.study.result.Point;

/** Follows a running study, and may cancel it. Its methods are called from several threads. */
public interface StudyListener extends Progress {
    /** Called once for each point, in no particular order, those of an earlier run included. */
    default void finished(Point point) {}

    /** Called before any work if an interrupted run left finished points in a file. */
    default void resumed(int finished, int total, Path journal) {}
}
