package org.crosspoint.cli.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.crosspoint.model.io.AtomicFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code [--format table|csv|json|html] [-o FILE]}. */
public final class OutputOptions {
    /** Produces the text of a result. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    private Optional<Format> format = Optional.empty();
    private Optional<Path> file = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, csv, json or html. Default: by the extension of -o, or else table.")
    void setFormat(String word) {
        format = Optional.of(Format.named(word));
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file instead of standard output.")
    void setFile(Path path) {
        file = path.toString().equals("-") ? Optional.empty() : Optional.of(OutputFiles.checkForResults(path));
    }

    public Format format() {
        return format.or(() -> file.flatMap(Format::of)).orElse(Format.TABLE);
    }

    /** The file, or empty for standard output. */
    public Optional<Path> file() {
        return file;
    }

    /** Writes to the file, whole or not at all, or else to standard output. */
    public void write(Text text) {
        if (file.isPresent()) {
            write(file.get(), text);
            return;
        }
        try {
            PrintWriter out = command.commandLine().getOut();
            text.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes UTF-8 to a file, whole or not at all. */
    public static void write(Path file, Text text) {
        AtomicFile.write(file, bytes -> {
            var out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            text.writeTo(out);
            out.flush();
        });
    }
}
