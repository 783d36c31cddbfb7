package org.crosspoint.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs the studies that are saved in a model, writes their reports, and fails the build when a requirement fails. */
@Mojo(name = "study", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class StudyMojo extends CommandMojo {
    /** The names of the studies. The default is all of them. */
    @Parameter(property = "crosspoint.studies")
    private List<String> studies = List.of();

    @Override
    List<String> command(Path modelFile, Path reportFolder) {
        var command = new ArrayList<>(List.of("study", modelFile.toString(), "--output-dir=" + reportFolder));
        command.addAll(studies);
        return command;
    }
}
