package org.crosspoint.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs every benchmark. The arguments are the installation, a work folder, the manual's page and, optionally, BookSim. */
public final class Benchmarks {
    private interface Part {
        void measure() throws IOException;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> paths = Stream.of(arguments)
                .map(argument -> Path.of(argument).toAbsolutePath())
                .toList();
        var crosspoint = new Installation(paths.get(0), Files.createDirectories(paths.get(1)));
        var page = new Page();
        // The first start records its classes for the later ones.
        crosspoint.run(List.of("solvers"));
        boolean complete = attempt("Time and memory", new Scaling(crosspoint, page)::measure, page);
        complete &= attempt("Large networks", new LargeNetworks(crosspoint, page)::measure, page);
        complete &= attempt("The general model", new ClosedNetworks(crosspoint, page)::measure, page);
        complete &= attempt("Beside Octave", () -> OctaveComparison.measure(crosspoint, page), page);
        if (paths.size() > 3) {
            complete &=
                    attempt("Beside BookSim", () -> BookSimComparison.measure(paths.get(3), crosspoint, page), page);
        } else {
            BookSimComparison.skip(page);
        }
        page.writeInto(paths.get(2), conditions());
        System.exit(complete ? 0 : 1);
    }

    /** One failure should not cost the minutes that the other parts took. */
    private static boolean attempt(String name, Part part, Page page) {
        try {
            part.measure();
            return true;
        } catch (IOException | RuntimeException e) {
            e.printStackTrace();
            page.notMeasured(name, "The benchmark failed part of the way");
            return false;
        }
    }

    private static String conditions() throws IOException {
        int cores = Runtime.getRuntime().availableProcessors();
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        return String.format(
                Locale.ROOT,
                "Measured on %s with %d cores, %s, %s %s.%s",
                processor(),
                cores,
                System.getProperty("os.name"),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                load > cores + 1
                        ? String.format(
                                Locale.ROOT, " **The machine was busy (load %.0f), so the times are too long.**", load)
                        : "");
    }

    private static String processor() throws IOException {
        Path description = Path.of("/proc/cpuinfo");
        return (Files.exists(description) ? Files.readAllLines(description) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
    }
}
