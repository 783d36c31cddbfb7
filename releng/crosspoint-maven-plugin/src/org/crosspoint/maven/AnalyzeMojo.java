package org.crosspoint.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Solves a model, writes reports, and fails the build when a requirement does not hold. */
@Mojo(name = "analyze", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class AnalyzeMojo extends CommandMojo {
    /** The workload. The default is the first of the file. */
    @Parameter(property = "crosspoint.workload")
    private String workload;

    /** The id of the solver. The default is the best one that applies. */
    @Parameter(property = "crosspoint.solver")
    private String solver;

    /** Conditions that the result must meet, such as efficiency&gt;=0.8. */
    @Parameter(property = "crosspoint.requirements")
    private List<String> requirements = List.of();

    /** Whether the requirements that streams have in the model must be met too. */
    @Parameter(property = "crosspoint.checkStreams", defaultValue = "true")
    private boolean checkStreams;

    /** The reports to write, of html, json, csv and txt. */
    @Parameter(property = "crosspoint.formats", defaultValue = "html,json")
    private List<String> formats;

    /** The name of the reports, without an extension. The default is that of the model file. */
    @Parameter(property = "crosspoint.reportName")
    private String reportName;

    @Override
    List<String> command(Path modelFile, Path reportFolder) {
        var command = new ArrayList<>(List.of("analyze", modelFile.toString()));
        if (checkStreams) {
            command.add("--check");
        }
        if (workload != null) {
            command.add("--workload=" + workload);
        }
        if (solver != null) {
            command.add("--solver=" + solver);
        }
        requirements.forEach(requirement -> command.add("--require=" + requirement));
        String name = Objects.requireNonNullElse(reportName, modelName());
        formats.forEach(format -> command.add("--report=" + reportFolder.resolve(name + "." + format)));
        return command;
    }
}
