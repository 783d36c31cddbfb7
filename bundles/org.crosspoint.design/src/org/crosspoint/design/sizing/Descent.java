package org.crosspoint.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** Walks from one design to a cheaper one, or to one that passes, a lever at a time. */
final class Descent {
    /** A step is taken without a look at the others if it is at most this much worse than they last were. */
    private static final double NEAR_ENOUGH = 1.5;

    private final Trials trials;
    private final Margins margins;

    /** @param price the strain that it adds for each unit of cost that it saves, as measured at {@code from} */
    private record Step(int lever, int stride, double price, Trial from, Trial to) {}

    Descent(Trials trials, Margins margins) {
        this.trials = trials;
        this.margins = margins;
    }

    /**
     * Takes the saving that strains least, again and again, while the design passes. A step seldom gets better as others
     * are taken, so only the most promising is solved anew.
     */
    Trial cheapen(Trial start, List<Lever> levers) {
        if (!margins.pass(start) || trials.isSpent()) {
            return start;
        }
        Trial at = tune(start, levers);
        Design first = at.design();
        List<Lever> priced = levers.stream().filter(Lever::priced).toList();
        trials.of(priced.stream()
                .map(lever -> lever.shift(first, -stride(lever, first)))
                .toList());
        var queue = new PriorityQueue<>(Comparator.comparingDouble(Step::price).thenComparingInt(Step::lever));
        for (int lever = 0; lever < priced.size(); lever++) {
            step(at, priced, lever, Integer.MAX_VALUE).ifPresent(queue::add);
        }
        while (!queue.isEmpty() && !trials.isSpent()) {
            Step old = queue.remove();
            Optional<Step> found = old.from() == at ? Optional.of(old) : step(at, priced, old.lever(), old.stride());
            if (found.isEmpty()) {
                continue;
            }
            Step step = found.get();
            if (queue.isEmpty()
                    || step == old
                    || step.price() <= NEAR_ENOUGH * Math.max(0, queue.element().price())) {
                at = step.to();
                // Its next step is priced only when its turn comes.
                queue.add(new Step(step.lever(), step.stride(), step.price(), step.from(), at));
            } else {
                queue.add(step);
            }
        }
        return at;
    }

    /** Takes the move that mends most for its cost, until the design passes or no move helps. */
    Trial repair(Trial start, List<Lever> levers) {
        Trial at = start;
        while (!margins.pass(at) && !trials.isSpent()) {
            Trial from = at;
            double missing = margins.shortfall(from);
            Optional<Trial> best = neighbours(from, levers).stream()
                    .filter(next -> margins.pass(next) || margins.shortfall(next) < missing * (1 - 1e-4))
                    .min(Comparator.<Trial>comparingDouble(next -> from.isValid()
                                    ? Math.max(0, next.cost() - from.cost())
                                            / (missing - margins.shortfall(next) + 1e-12)
                                    : 0)
                            .thenComparing(margins.bestFirst()));
            if (best.isEmpty()) {
                break;
            }
            at = best.get();
        }
        return at;
    }

    /** Sets each lever that costs nothing to where it leaves most room. */
    private Trial tune(Trial start, List<Lever> levers) {
        Trial at = start;
        for (Lever lever : levers) {
            Trial from = at;
            if (!lever.priced() && !trials.isSpent()) {
                at = neighbours(from, List.of(lever)).stream()
                        .filter(next -> margins.pass(next)
                                && next.cost() <= from.cost()
                                && margins.strain(next) < margins.strain(from) - 1e-6)
                        .min(Comparator.comparingDouble(margins::strain))
                        .orElse(from);
            }
        }
        return at;
    }

    private List<Trial> neighbours(Trial from, List<Lever> levers) {
        Design design = from.design();
        return trials.of(levers.stream()
                .flatMap(lever -> lever.shifts(design).mapToObj(steps -> lever.shift(design, steps)))
                .toList());
    }

    /** The longest step down that passes, by halving. */
    private Optional<Step> step(Trial from, List<Lever> levers, int index, int longest) {
        Lever lever = levers.get(index);
        for (int stride = Math.min(longest, stride(lever, from.design()));
                stride > 0 && !trials.isSpent();
                stride /= 2) {
            Trial to = trials.of(lever.shift(from.design(), -stride));
            if (margins.pass(to) && to.cost() < from.cost()) {
                double price = (margins.strain(to) - margins.strain(from)) / (from.cost() - to.cost());
                return Optional.of(new Step(index, stride, price, from, to));
            }
        }
        return Optional.empty();
    }

    private static int stride(Lever lever, Design design) {
        int position = lever.position(design);
        return position <= 3 ? Math.min(1, position) : position / 2;
    }
}
