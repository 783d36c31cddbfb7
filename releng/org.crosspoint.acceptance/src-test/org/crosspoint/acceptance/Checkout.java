package org.crosspoint.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sources, and what the build has made of them. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("root.dir"));
    static final Path ARCHIVES = ROOT.resolve("releng/org.crosspoint.product/target/products");
    static final Path REPOSITORY = ROOT.resolve("releng/org.crosspoint.product/target/repository");
    static final Path COMMAND_LINE = ROOT.resolve("releng/org.crosspoint.commandline/target/crosspoint");
    static final Path UPDATE_SITE = ROOT.resolve("releng/org.crosspoint.updatesite/target/repository");

    private Checkout() {}

    /** Copies a folder of the checkout, without what builds have left in it. */
    static Path copy(String folder, Path destination) throws IOException {
        Path source = ROOT.resolve(folder);
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path file :
                    paths.filter(Files::isRegularFile).map(source::relativize).toList()) {
                if (!("/" + file).contains("/target/")) {
                    Files.createDirectories(destination.resolve(file).getParent());
                    Files.copy(source.resolve(file), destination.resolve(file));
                }
            }
        }
        return destination;
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
