package org.crosspoint.analysis.installed;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The jars of a {@code dropins} folder. Each that declares solvers gets a class loader of its own, in the workbench as on
 * the command line. The other jars are libraries for them.
 */
final class DropinFolder {
    private final List<Path> readableJars = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<Declared> declared = new ArrayList<>();

    private record Declared(Path jar, List<String> classNames) {}

    /** Reads the folder, which need not exist, and adds a sentence to the faults for each jar that it skips. */
    DropinFolder(Path folder, List<String> faults) {
        for (Path jar : jarsIn(folder, faults)) {
            try {
                List<String> classNames = solverClasses(jar);
                readableJars.add(jar);
                if (classNames.isEmpty()) {
                    libraries.add(jar);
                } else {
                    declared.add(new Declared(jar, classNames));
                }
            } catch (IOException e) {
                faults.add(Faults.skipped(jar.toString(), String.valueOf(e.getMessage())));
            }
        }
    }

    List<Path> libraries() {
        return libraries;
    }

    /** @param crosspoint has the classes of Crosspoint and its libraries, which no drop-in can replace */
    List<Declaration> declarations(ClassLoader crosspoint) throws IOException {
        var declarations = new ArrayList<Declaration>();
        for (Declared dropin : declared) {
            var classPath = new ArrayList<URL>();
            for (Path jar : Stream.concat(Stream.of(dropin.jar()), readableJars.stream())
                    .distinct()
                    .toList()) {
                classPath.add(jar.toUri().toURL());
            }
            var loader = new URLClassLoader(classPath.toArray(new URL[0]), crosspoint);
            dropin.classNames()
                    .forEach(name ->
                            declarations.add(Declaration.in(loader, dropin.jar().toString(), name, false)));
        }
        return declarations;
    }

    private static List<Path> jarsIn(Path folder, List<String> faults) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            // macOS leaves a hidden ._NAME.jar beside a jar that it copies.
            return files.filter(file -> file.getFileName()
                            .toString()
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            faults.add("No drop-in is loaded, because " + folder + " is not a folder that can be read.");
            return List.of();
        }
    }

    private static List<String> solverClasses(Path jar) throws IOException {
        if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
            throw new IOException("it is not a file that can be read");
        }
        try (var zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(PluginXml.NAME);
            if (entry == null) {
                return List.of();
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return PluginXml.solverClasses(in.readAllBytes());
            }
        } catch (ZipException e) {
            throw new IOException("it is damaged, or is not a jar", e);
        }
    }
}
