package org.crosspoint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The update site must hold everything that an ordinary Eclipse lacks. */
class UpdateSiteTest {
    private static final Pattern OF_THE_PLATFORM =
            Pattern.compile("org\\.(eclipse\\.(core|equinox|osgi)|osgi|apache\\.felix)\\b.*");

    private static List<String> bundles() throws IOException {
        return Checkout.namesIn(Checkout.UPDATE_SITE.resolve("plugins")).stream()
                .map(name -> name.replaceFirst("_\\d.*", ""))
                .toList();
    }

    @Test
    void hasEveryLibraryOfTheCommandLine() throws IOException {
        var missing = new ArrayList<>(Checkout.namesIn(Checkout.COMMAND_LINE.resolve("lib")));
        missing.replaceAll(name -> name.replaceFirst("\\.jar$", ""));
        missing.removeIf(OF_THE_PLATFORM.asMatchPredicate());
        missing.removeAll(bundles());
        assertEquals(List.of(), missing);
    }

    @Test
    void hasEveryBundleOfTheCheckout() throws IOException {
        var missing = new ArrayList<>(Checkout.namesIn(Checkout.ROOT.resolve("bundles")));
        missing.removeIf(name -> !name.startsWith("org.crosspoint.") || name.matches(".*\\.(tests|benchmarks?)"));
        missing.removeAll(bundles());
        assertEquals(List.of(), missing);
    }
}
