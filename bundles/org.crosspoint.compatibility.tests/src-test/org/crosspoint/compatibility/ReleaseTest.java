package org.crosspoint.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;

/** Holds this checkout to {@code released.txt}. See {@code docs/compatibility.md}. */
class ReleaseTest {
    private static final String HEADING =
            "# What the last release promises. Do not edit it: docs/compatibility.md says how to renew it.\n";

    private final Checkout checkout = Checkout.current();

    @Test
    void keepsEveryPromiseOfTheRelease() throws Exception {
        Path bundle = checkout.root().resolve("bundles/org.crosspoint.compatibility.tests");
        Promises released = Promises.parse(Files.readString(bundle.resolve("released.txt")));
        Promises current = checkout.promises();

        Path target = Files.createDirectories(bundle.resolve("target"));
        Files.writeString(target.resolve("current.txt"), HEADING + current);
        Files.writeString(target.resolve("added.txt"), current.beyond(released).toString());

        List<String> breaks = current.breaksOf(released);
        assertTrue(breaks.isEmpty(), () -> "This breaks what the release promised:\n  " + String.join("\n  ", breaks));
    }

    @Test
    void everyRequiredBundleHasALeastVersion() throws Exception {
        var unversioned = new ArrayList<String>();
        for (Path manifest : Bundles.manifestsIn(checkout.root())) {
            for (ManifestElement required : Bundles.header(manifest, "Require-Bundle")) {
                if (required.getAttribute("bundle-version") == null) {
                    unversioned.add(
                            required.getValue() + " in " + checkout.root().relativize(manifest));
                }
            }
        }
        assertEquals(List.of(), unversioned, "These need a bundle-version");
    }
}
