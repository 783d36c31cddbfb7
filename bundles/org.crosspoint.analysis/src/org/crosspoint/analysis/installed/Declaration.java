package org.crosspoint.analysis.installed;

import java.util.concurrent.Callable;

/**
 * One {@code <solver>} of a {@code plugin.xml}.
 *
 * @param origin the jar or bundle, as messages name it
 * @param builtIn whether it is part of Crosspoint
 * @param instance makes an object of the class
 */
record Declaration(String origin, String className, boolean builtIn, Callable<Object> instance) {
    static Declaration in(ClassLoader loader, String origin, String className, boolean builtIn) {
        return new Declaration(
                origin,
                className,
                builtIn,
                () -> loader.loadClass(className).getConstructor().newInstance());
    }

    static boolean isOurs(String classOrBundle) {
        return classOrBundle.startsWith("org.crosspoint.");
    }
}
