package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever ships other people's code names exactly that code, with its licences and notices. */
class NoticesTest {
    private static final String FILE = "THIRD-PARTY-NOTICES.txt";
    private static final Pattern ENTRY = Pattern.compile("(?m)^(\\S+) \\S+\n  Maven: \\S+\n  Licence: \\S");

    @ParameterizedTest
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @ValueSource(strings = {"linux-x86_64", "linux-aarch64", "macos-aarch64", "macos-x86_64"})
    void inTheArchives(String system, @TempDir Path folder) throws Exception {
        new Shell(folder)
                .with("ARCHIVE", Checkout.ARCHIVES.resolve("crosspoint-" + system + ".tar.gz"))
                .run("tar -xzf \"$ARCHIVE\"")
                .expect(0);
        check(folder.resolve("crosspoint/" + FILE), folder.resolve("crosspoint/plugins"));
    }

    @Test
    void inTheArchiveForWindows() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Checkout.ARCHIVES.resolve("crosspoint-windows-x86_64.zip"))) {
            check(zip.getPath("crosspoint", FILE), zip.getPath("crosspoint/plugins"));
        }
    }

    @Test
    void inTheMavenPlugin() throws IOException {
        Path jar = Checkout.ROOT.resolve("releng/crosspoint-maven-plugin/target/crosspoint-maven-plugin-"
                + System.getProperty("project.version") + ".jar");
        try (FileSystem plugin = FileSystems.newFileSystem(jar)) {
            check(plugin.getPath("META-INF", FILE), plugin.getPath("lib"));
        }
    }

    @Test
    void inEveryFeatureOfTheUpdateSite() throws IOException {
        List<String> features = Checkout.namesIn(Checkout.UPDATE_SITE.resolve("features"));
        assertEquals(3, features.size());
        for (String name : features) {
            try (FileSystem feature = FileSystems.newFileSystem(Checkout.UPDATE_SITE.resolve("features/" + name))) {
                check(feature.getPath(FILE), Checkout.UPDATE_SITE.resolve("plugins"));
            }
        }
    }

    private static void check(Path notices, Path bundles) throws IOException {
        String text = Files.readString(notices);
        Set<String> shipped = Checkout.namesIn(bundles).stream()
                .map(name -> name.replaceFirst("_\\d+\\.\\d.*|\\.jar$", ""))
                .filter(name -> !name.startsWith("org.crosspoint."))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(
                shipped,
                ENTRY.matcher(text)
                        .results()
                        .map(entry -> entry.group(1))
                        .collect(Collectors.toCollection(TreeSet::new)));
        assertTrue(text.contains("org.jfree:jfreechart:1.5.6\n  Licence: GNU Lesser General Public"));
        // From the NOTICE of Commons Math, which the Apache licence asks to be passed on.
        assertTrue(text.contains("This product includes software developed for Orekit"));
    }
}
