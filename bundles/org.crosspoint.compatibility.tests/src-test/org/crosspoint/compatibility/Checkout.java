package org.crosspoint.compatibility;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.model.XpnetPackage;
import picocli.CommandLine;

/** A checkout that is built, and whose bundles are on the class path. */
record Checkout(Path root, Path mavenDescriptor) {
    private static final String MAVEN_DESCRIPTOR =
            "releng/crosspoint-maven-plugin/target/classes/META-INF/maven/plugin.xml";
    private static final String SAVED_EXAMPLES = "bundles/org.crosspoint.tests/src-test/org/crosspoint/tests/format-1";

    static Checkout current() {
        Path root = Path.of(System.getProperty("root.dir"));
        return new Checkout(root, root.resolve(System.getProperty("maven.descriptor", MAVEN_DESCRIPTOR)));
    }

    Promises promises() throws Exception {
        var promises = new Promises();
        for (Path manifest : Bundles.manifestsIn(root)) {
            Bundles.describe(manifest, Checkout.class.getClassLoader(), promises);
            Path pluginXml = manifest.getParent().resolveSibling("plugin.xml");
            if (Files.exists(pluginXml)) {
                Declarations.describePlugin(pluginXml, promises);
            }
        }
        try (Stream<Path> features = Files.list(root.resolve("features"))) {
            for (Path feature : features.map(folder -> folder.resolve("feature.xml"))
                    .filter(Files::exists)
                    .toList()) {
                Declarations.describeFeature(feature, promises);
            }
        }
        Declarations.describeMavenPlugin(mavenDescriptor, promises);
        SavedForm.describe(XpnetPackage.eINSTANCE, promises);
        TypedNames.describeSettings(promises);
        TypedNames.describeSolvers(Solvers.installed(), promises);
        CommandSyntax.describe(parser().getCommandSpec(), promises);
        for (Field status : inCommandLine("support.ExitStatus").getFields()) {
            promises.about("exit statuses").offers(status.getName() + " is " + status.get(null));
        }
        var tool =
                (ToolProvider) inCommandLine("CrosspointTool").getConstructor().newInstance();
        new ResultNames(tool, root.resolve(SAVED_EXAMPLES), promises).describe();
        return promises;
    }

    static CommandLine parser() throws ReflectiveOperationException {
        Method parserFor = inCommandLine("Commands").getDeclaredMethod("parserFor", String[].class);
        parserFor.setAccessible(true);
        return (CommandLine) parserFor.invoke(null, (Object) new String[0]);
    }

    /** The command line exports nothing to compile against. */
    private static Class<?> inCommandLine(String name) throws ClassNotFoundException {
        return Class.forName("org.crosspoint.cli." + name);
    }
}
