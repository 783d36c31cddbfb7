package org.crosspoint.study.result;

import java.util.stream.Stream;

/** Finished points, which may be too many to hold in memory. */
public interface PointStore extends AutoCloseable {
    /** The points in the order of their indexes. */
    Stream<Point> points();

    /** Says that the points are safe elsewhere, so that nothing need be left to resume from. */
    default void release() {}

    @Override
    default void close() {}
}
