package org.crosspoint.report;

/** Names the program that wrote a report. */
public final class Product {
    private Product() {}

    /** Such as {@code Crosspoint 0.2.0}; only the name when run from loose classes. */
    public static String nameAndVersion() {
        String version = Product.class.getPackage().getImplementationVersion();
        return version == null ? "Crosspoint" : "Crosspoint " + version;
    }
}
