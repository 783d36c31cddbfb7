package org.crosspoint.solver.crossbar;

import java.util.List;
import org.crosspoint.topology.load.TransactionType;

/** The multiple deterministic server of a memory: each page size has a probability and a fixed time. */
record Service(List<TransactionType> pages, double slowdown) {
    double time(TransactionType page) {
        return slowdown * page.memoryTime();
    }

    double moment(int order) {
        return pages.stream()
                .mapToDouble(page -> page.probability() * Math.pow(time(page), order))
                .sum();
    }

    double mean() {
        return moment(1);
    }
}
