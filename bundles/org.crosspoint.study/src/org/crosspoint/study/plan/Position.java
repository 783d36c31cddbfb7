package org.crosspoint.study.plan;

import java.util.List;

/**
 * Where a point stands in its study.
 *
 * @param values one for each axis of the plan
 * @param contender the index of its solver among those that run side by side
 */
public record Position(List<String> values, int contender) {}
