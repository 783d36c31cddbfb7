package org.crosspoint.topology.generate.layout;

/** A place on the page, or a step across it. */
public record Spot(double x, double y) {
    static Spot polar(double radius, double angle) {
        return new Spot(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    Spot plus(Spot step) {
        return new Spot(x + step.x, y + step.y);
    }

    Spot minus(Spot step) {
        return new Spot(x - step.x, y - step.y);
    }

    Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    double length() {
        return Math.hypot(x, y);
    }

    Spot unit() {
        return new Spot(x / length(), y / length());
    }

    /** Adding zero turns -0 into 0. */
    Spot rounded() {
        return new Spot(Math.rint(x) + 0.0, Math.rint(y) + 0.0);
    }
}
