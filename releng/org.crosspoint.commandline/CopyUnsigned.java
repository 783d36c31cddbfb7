import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Copies a folder of bundles without their signatures. Checking signatures takes a fifth of a second at every start,
 * class data sharing skips signed jars, and a flat class path refuses a package that two signers share.
 */
public final class CopyUnsigned {
    private CopyUnsigned() {}

    /** Takes the folder of bundles and the folder to fill. */
    public static void main(String[] arguments) throws IOException {
        Path destination = Files.createDirectories(Path.of(arguments[1]));
        try (Stream<Path> bundles = Files.list(Path.of(arguments[0]))) {
            for (Path bundle : bundles.toList()) {
                String nameWithoutVersion = bundle.getFileName().toString().replaceFirst("_\\d.*", ".jar");
                removeSignatures(Files.copy(bundle, destination.resolve(nameWithoutVersion)));
            }
        }
    }

    private static void removeSignatures(Path jar) throws IOException {
        try (FileSystem contents = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(contents.getPath("META-INF"))) {
            List<Path> signatures = entries.filter(entry -> entry.toString().matches(".*\\.(SF|RSA|DSA|EC)"))
                    .toList();
            for (Path signature : signatures) {
                Files.delete(signature);
            }
            if (!signatures.isEmpty()) {
                removeDigests(contents.getPath(JarFile.MANIFEST_NAME));
            }
        }
    }

    private static void removeDigests(Path manifestFile) throws IOException {
        var manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifestFile)));
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(manifestFile)) {
            manifest.write(out);
        }
    }
}
