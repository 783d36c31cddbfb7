package org.crosspoint.maven;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * The command line that is packed into this plugin. It gets a class loader of its own, so that its libraries and
 * Maven's never meet.
 */
final class EmbeddedCommandLine {
    /** What a command left behind. */
    record Outcome(int status, String results, String messages) {}

    private final Path pluginJar;
    private final Path workFolder;
    private final List<Path> furtherJars;

    EmbeddedCommandLine(Path pluginJar, Path workFolder, List<Path> furtherJars) {
        this.pluginJar = pluginJar;
        this.workFolder = workFolder;
        this.furtherJars = furtherJars;
    }

    Outcome run(List<String> arguments) throws IOException {
        var classPath = new ArrayList<URL>();
        for (Path jar : Stream.concat(unpack().stream(), furtherJars.stream()).toList()) {
            classPath.add(jar.toUri().toURL());
        }
        Thread thread = Thread.currentThread();
        ClassLoader mavenLoader = thread.getContextClassLoader();
        try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            var results = new StringWriter();
            var messages = new StringWriter();
            int status = findTool(loader)
                    .run(new PrintWriter(results), new PrintWriter(messages), arguments.toArray(String[]::new));
            return new Outcome(status, results.toString(), messages.toString());
        } finally {
            thread.setContextClassLoader(mavenLoader);
        }
    }

    private static ToolProvider findTool(ClassLoader loader) {
        return ServiceLoader.load(ToolProvider.class, loader).stream()
                .filter(provider -> provider.type().getClassLoader() == loader)
                .map(ServiceLoader.Provider::get)
                .filter(tool -> tool.name().equals("crosspoint"))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> unpack() throws IOException {
        Files.createDirectories(workFolder);
        var jars = new ArrayList<Path>();
        try (FileSystem plugin = FileSystems.newFileSystem(pluginJar);
                Stream<Path> packed = Files.list(plugin.getPath("lib"))) {
            for (Path jar : packed.sorted().toList()) {
                Path copy = workFolder.resolve(jar.getFileName().toString());
                // A jar that an earlier goal opened may still be in use, so it is replaced only when it differs.
                if (!Files.exists(copy) || Files.mismatch(jar, copy) >= 0) {
                    Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
                }
                jars.add(copy);
            }
        }
        return jars;
    }
}
