package org.crosspoint.design.sizing;

import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.model.value.Setting;

/**
 * One design.
 *
 * @param settings where it differs from the input, once the overrides have been made
 * @param value its figure of the front's metric as the search predicted it, under the worst workload; empty if saturated
 */
public record Proposal(List<Setting> settings, double cost, OptionalDouble value) {}
