package org.crosspoint.exchange.graph;

import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.value.InputException;

/**
 * The network that a graph describes.
 *
 * @param hasRouting whether the file names its routing
 * @param added for the name of each processor and memory that the file lacks, the name of the file's node that it is at
 */
public record ImportedGraph(Network network, boolean hasRouting, Map<String, String> added) {
    private static final Pattern ADDED_NODE =
            Pattern.compile("(?:(?i:processor|memory) )?(?<![\\w.-])([PM]\\d+_*)(?![\\w-]|\\.\\w)");

    /** Does a step whose errors may name nodes that were added, and puts the file's names in their place. */
    public <T> T inItsOwnNames(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidModelException e) {
            throw new InputException(
                    ADDED_NODE
                            .matcher(String.valueOf(e.getMessage()))
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    added.containsKey(found.group(1))
                                            ? "node " + InputText.quote(added.get(found.group(1)))
                                            : found.group())),
                    e);
        }
    }
}
