package org.crosspoint.solver.delta;

/**
 * A GI/G/1 queue by two moments (Harrison, section 3.2). Every variability is a squared coefficient of variation, the
 * arguments of g included.
 */
record RenewalQueue(double load, double arrivalScv, double serviceTime, double serviceScv) {
    /** Marshall's identity, in a form that has no 0/0 at zero load. */
    double waitingTime() {
        return load >= 1
                ? Double.POSITIVE_INFINITY
                : serviceTime * load * (arrivalScv + serviceScv) * correction() / (2 * (1 - load));
    }

    /** Kraemer and Langenbach-Belz. A saturated server's departures are its services. */
    double departureScv() {
        return load >= 1
                ? serviceScv
                : Math.max(0, arrivalScv + load * load * (2 * serviceScv - (arrivalScv + serviceScv) * correction()));
    }

    /** Their g. */
    private double correction() {
        if (load == 0 || arrivalScv + serviceScv == 0) {
            return 0;
        }
        return arrivalScv <= 1
                ? Math.exp(-2 * (1 - load) * Math.pow(1 - arrivalScv, 2) / (3 * load * (arrivalScv + serviceScv)))
                : Math.exp(-(1 - load) * (arrivalScv - 1) / (arrivalScv + 4 * serviceScv));
    }
}
