package org.crosspoint.study.plan;

import java.util.List;

/**
 * Where a point stands in its study.
 *
 * @param values one for each axis of the plan
 * @param contender the index of its solver among those that run side by side
 */
public record Position(List<String> values, int contender) {
    /** In a failure study, the label of what fails. */
    public String failed() {
        return values.get(values.size() - 1);
    }

    /** In a failure study, whether this is the network as it is. */
    public boolean isIntact() {
        return failed().equals(FailureList.NONE);
    }
}
