package org.crosspoint.topology.routing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Builds route trees on demand. It is safe to share between threads. */
final class TreeCache {
    /** Trees are kept up to about 100 MB; past that each request builds its tree again. */
    private static final long MOST_CACHED_STATES = 5_000_000;

    private final IntFunction<RouteTree> build;
    private final AtomicReferenceArray<RouteTree> trees;
    private final AtomicLong states = new AtomicLong();

    TreeCache(int count, IntFunction<RouteTree> build) {
        this.build = build;
        trees = new AtomicReferenceArray<>(count);
    }

    RouteTree get(int index) {
        RouteTree tree = trees.get(index);
        if (tree == null) {
            tree = build.apply(index);
            if (states.addAndGet(tree.footprint()) <= MOST_CACHED_STATES) {
                trees.set(index, tree);
            }
        }
        return tree;
    }
}
