package org.crosspoint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs one command on a model file, logs what it prints, and turns its exit status into the build's. */
abstract class CommandMojo extends AbstractMojo {
    private static final int ANSWERED = 0;
    private static final int BAD_INPUT = 2;

    /** The .xpnet file. */
    @Parameter(property = "crosspoint.model", required = true)
    private File model;

    /** Values that override the file, each as name=value. */
    @Parameter
    private List<String> settings = List.of();

    /** Whether to simulate wherever the model may be more than 5% off, or a pass or fail lies within its error. */
    @Parameter(property = "crosspoint.refine", defaultValue = "false")
    private boolean refine;

    /** Where reports go. */
    @Parameter(property = "crosspoint.outputDirectory", defaultValue = "${project.build.directory}/crosspoint")
    private File outputDirectory;

    /** Skips the goal. */
    @Parameter(property = "crosspoint.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project.build.directory}/crosspoint-lib", readonly = true)
    private File workFolder;

    @Parameter(defaultValue = "${plugin}", readonly = true)
    private PluginDescriptor plugin;

    /** The command and its arguments, but for the settings. */
    abstract List<String> command(Path modelFile, Path reportFolder);

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because crosspoint.skip is set.");
            return;
        }
        EmbeddedCommandLine.Outcome outcome = run();
        outcome.results().lines().forEach(getLog()::info);
        if (outcome.status() == BAD_INPUT) {
            throw new MojoExecutionException(outcome.messages().strip());
        }
        if (outcome.status() != ANSWERED) {
            throw new MojoFailureException(outcome.messages().strip());
        }
        for (String line : outcome.messages().lines().toList()) {
            if (line.startsWith("warning: ")) {
                getLog().warn(line.substring("warning: ".length()));
            } else {
                getLog().info(line);
            }
        }
    }

    /** The name of the model file without its extension. */
    final String modelName() {
        return model.getName().replaceFirst("\\.[^.]*$", "");
    }

    private EmbeddedCommandLine.Outcome run() throws MojoExecutionException {
        // Charts need no display, and must not reach for one that a build server only names.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Path pluginJar = plugin.getPluginArtifact().getFile().toPath();
        List<Path> usersSolvers = plugin.getArtifacts().stream()
                .map(Artifact::getFile)
                .map(File::toPath)
                .filter(jar -> !jar.equals(pluginJar))
                .toList();
        try {
            Path reportFolder = Files.createDirectories(outputDirectory.toPath());
            var arguments = new ArrayList<>(command(model.toPath(), reportFolder));
            arguments.addAll(settings);
            if (refine) {
                arguments.add("--refine");
            }
            return new EmbeddedCommandLine(pluginJar, workFolder.toPath(), usersSolvers).run(arguments);
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot prepare the build folder: " + e.getMessage(), e);
        }
    }
}
