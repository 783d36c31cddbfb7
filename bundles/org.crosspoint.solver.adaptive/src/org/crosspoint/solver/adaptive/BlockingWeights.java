package org.crosspoint.solver.adaptive;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The weights of eq. 7: the share of hops made with each number of dimensions unfinished, indexed by that number. */
final class BlockingWeights {
    private BlockingWeights() {}

    /** As printed, for radix 4 and above. They add up to a little less than 1. */
    static double[] published(int radix, int dimensions) {
        double finished = 2.0 / (radix - 1);
        double[] weights = new double[dimensions + 1];
        for (int left = 1; left <= dimensions; left++) {
            weights[left] = CombinatoricsUtils.binomialCoefficientDouble(dimensions, left)
                    * Math.pow(finished, dimensions - left)
                    * Math.pow(1 - finished, left);
        }
        return weights;
    }

    /**
     * For radix 2 and 3, where the printed chance of having finished a dimension is 2 or 1: the exact shares when each
     * hop takes one of the unfinished dimensions at random.
     */
    static double[] hopWeighted(int radix, int dimensions) {
        // By the dimensions that lack one hop and those that lack two: the chance that a message is ever in that state.
        double[][] visits = new double[dimensions + 2][dimensions + 1];
        double[] weights = new double[dimensions + 1];
        for (int twos = radix > 2 ? dimensions : 0; twos >= 0; twos--) {
            for (int ones = dimensions - twos; ones >= (twos > 0 ? 0 : 1); ones--) {
                double here = visits[ones][twos]
                        + CombinatoricsUtils.binomialCoefficientDouble(dimensions, twos)
                                * CombinatoricsUtils.binomialCoefficientDouble(dimensions - twos, ones);
                weights[ones + twos] += here;
                if (ones > 0) {
                    visits[ones - 1][twos] += here * ones / (ones + twos);
                }
                if (twos > 0) {
                    visits[ones + 1][twos - 1] += here * twos / (ones + twos);
                }
            }
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
