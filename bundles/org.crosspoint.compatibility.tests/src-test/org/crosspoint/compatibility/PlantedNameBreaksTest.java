package org.crosspoint.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.model.XpnetPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Plants one break at a time in a copy of the real commands, metamodel, solvers and declarations. */
class PlantedNameBreaksTest {
    private static final String PARAMETER = "http://www.crosspoint.org/parameter";

    @TempDir
    Path folder;

    @Test
    void commandsAndFlagsMustStay() throws Exception {
        assertEquals(List.of("command crosspoint merge is gone"), inCommands(top -> top.removeSubcommand("merge")));
        assertEquals(
                List.of("command crosspoint merge has lost: --partial"),
                inCommands(top -> merge(top).remove(merge(top).findOption("--partial"))));
    }

    @Test
    void aNewFlagMustBeOptional() throws Exception {
        OptionSpec.Builder flag = OptionSpec.builder("--site").type(String.class);
        assertEquals(List.of(), inCommands(top -> merge(top).addOption(flag.build())));
        assertEquals(
                List.of("command crosspoint merge newly requires --site"),
                inCommands(top -> merge(top).addOption(flag.required(true).build())));
    }

    @Test
    void savedAttributesKeepTheirNamesValuesAndDefaults() {
        assertEquals(
                List.of("saved Network.switching is gone"),
                inMetamodel(model -> ofNetwork(model, "switching").setName("flowControl")));
        assertEquals(
                List.of("saved Network.switching has lost: when left out is wormhole"),
                inMetamodel(model -> ofNetwork(model, "switching").setDefaultValueLiteral("deflection")));
        assertEquals(
                List.of("saved Switching has lost: takes deflection"),
                inMetamodel(model -> ((EEnum) model.getEClassifier("Switching"))
                        .getEEnumLiteralByLiteral("deflection")
                        .setLiteral("hot-potato")));
        assertEquals(
                List.of("saved Network newly requires description"),
                inMetamodel(model -> ofNetwork(model, "description").setLowerBound(1)));
    }

    @Test
    void aRangeMayOnlyWiden() {
        assertEquals(List.of(), withBound("max", "1e9"));
        assertEquals(List.of(), withBound("min", "0"));
        assertEquals(1, withBound("max", "3").size());
        assertEquals(List.of("saved Network.virtualChannels has lost: takes from 1"), withBound("min", "2"));
    }

    @Test
    void aSolverMustStayWithItsMetrics() {
        var before = new Promises();
        TypedNames.describeSolvers(Solvers.installed(), before);
        var after = new Promises();
        TypedNames.describeSolvers(new Solvers(List.of()), after);

        List<String> breaks = after.breaksOf(before);
        assertTrue(breaks.contains("solver delta-exact is gone"), breaks::toString);
        assertTrue(breaks.stream().anyMatch(found -> found.matches("metric \\w+ is gone")), breaks::toString);
    }

    @Test
    void aFieldOfAResultKeepsItsNameAndType() {
        Promises before = json("{'points': [{'holds': true, 'seconds': 1}]}");
        assertEquals(
                List.of("JSON has lost: .points[].holds is a boolean", "JSON has lost: .points[].seconds is a number"),
                json("{'points': [{'holds': 'yes', 'time': 1}]}").breaksOf(before));
    }

    @Test
    void theExtensionPointKeepsItsAttributes() throws Exception {
        Path analysis = Checkout.current().root().resolve("bundles/org.crosspoint.analysis");
        Path copy = Files.createDirectories(folder.resolve("org.crosspoint.analysis/schema"));
        Files.writeString(
                copy.resolve("solvers.exsd"),
                Files.readString(analysis.resolve("schema/solvers.exsd")).replace("name=\"class\"", "name=\"type\""));
        var before = new Promises();
        Declarations.describePlugin(analysis.resolve("plugin.xml"), before);
        var after = new Promises();
        Declarations.describePlugin(
                Files.copy(analysis.resolve("plugin.xml"), copy.resolveSibling("plugin.xml")), after);

        String subject = "extension point org.crosspoint.analysis.solvers <solver> ";
        List<String> breaks = after.breaksOf(before);
        assertTrue(
                breaks.containsAll(List.of(subject + "has lost: attribute class", subject + "newly requires type")),
                breaks::toString);
    }

    @Test
    void mavenGoalsKeepTheirParametersAndProperties() throws Exception {
        assertEquals(List.of("Maven goal study is gone"), inMavenPlugin("<goal>study<", "<goal>studies<"));
        assertEquals(
                List.of("Maven goal analyze has lost: solver is read from ${crosspoint.solver}"),
                inMavenPlugin("crosspoint.solver", "crosspoint.model.solver"));
        assertTrue(inMavenPlugin("<name>reportName<", "<name>report<")
                .contains("Maven goal analyze has lost: reportName is a java.lang.String"));
    }

    private static List<String> inCommands(Consumer<CommandSpec> change) throws Exception {
        CommandSpec top = Checkout.parser().getCommandSpec();
        var before = new Promises();
        CommandSyntax.describe(top, before);
        change.accept(top);
        var after = new Promises();
        CommandSyntax.describe(top, after);
        return after.breaksOf(before);
    }

    private static CommandSpec merge(CommandSpec top) {
        return top.subcommands().get("merge").getCommandSpec();
    }

    private static List<String> inMetamodel(Consumer<EPackage> change) {
        var before = new Promises();
        SavedForm.describe(XpnetPackage.eINSTANCE, before);
        EPackage copy = EcoreUtil.copy(XpnetPackage.eINSTANCE);
        change.accept(copy);
        var after = new Promises();
        SavedForm.describe(copy, after);
        return after.breaksOf(before);
    }

    private static List<String> withBound(String key, String value) {
        return inMetamodel(
                model -> EcoreUtil.setAnnotation(ofNetwork(model, "virtualChannels"), PARAMETER, key, value));
    }

    private static EStructuralFeature ofNetwork(EPackage model, String name) {
        return ((EClass) model.getEClassifier("Network")).getEStructuralFeature(name);
    }

    private static Promises json(String text) {
        var promises = new Promises();
        ResultNames.describeJson(JsonParser.parseString(text), "", promises.about("JSON"));
        return promises;
    }

    private List<String> inMavenPlugin(String text, String replacement) throws Exception {
        Path descriptor = Checkout.current().mavenDescriptor();
        var before = new Promises();
        Declarations.describeMavenPlugin(descriptor, before);
        var after = new Promises();
        Declarations.describeMavenPlugin(
                Files.writeString(
                        folder.resolve("plugin.xml"),
                        Files.readString(descriptor).replace(text, replacement)),
                after);
        return after.breaksOf(before);
    }
}
