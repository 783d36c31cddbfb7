package org.crosspoint.diagram.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;

/**
 * Keeps saved studies naming the same elements through an edit. One edit can change many names, because ports and
 * links are named after their nodes, and a link after its port too once it has a parallel one.
 */
final class StudyNames {
    private static final Pattern HOT_NODES = Pattern.compile("(?<=^|[\\s:])(hotNode\\s*=\\s*)(.*?)(?=$|\\s+\\S+=)");

    private final Map<String, String> renamed;
    /** An element is named before the dot of a parameter or metric, at the start or after a separator. */
    private final Pattern owner;

    private StudyNames(Map<String, String> renamed) {
        this.renamed = renamed;
        owner = Pattern.compile(renamed.keySet().stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(^\\s*|[,:]\\s*|=\\S*\\s+)(", ")(?=\\.[A-Za-z]\\w*\\s*($|[=<>,]))")));
    }

    static <T> T through(Network network, Supplier<T> edit) {
        if (network.getStudies().isEmpty()) {
            return edit.get();
        }
        Map<Element, String> hardware = names(Networks.hardware(network));
        Map<Element, String> workloads = names(network.getWorkloads());
        T result = edit.get();
        Map<String, String> renamedHardware = changes(hardware, Networks.hardware(network));
        Map<String, String> renamedWorkloads = changes(workloads, network.getWorkloads());
        for (Study study : network.getStudies()) {
            rewrite(study.getWorkloads(), name -> renamedWorkloads.getOrDefault(name, name));
            if (!renamedHardware.isEmpty()) {
                new StudyNames(renamedHardware).follow(study);
            }
        }
        return result;
    }

    private void follow(Study study) {
        Stream.of(study.getSettings(), study.getVary(), study.getCases(), study.getRequirements(), study.getMetrics())
                .forEach(texts -> rewrite(texts, text -> withHotNodes(withOwners(text))));
    }

    private String withOwners(String text) {
        return owner.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + renamed.get(found.group(2))));
    }

    private String withHotNodes(String text) {
        return HOT_NODES
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1)
                        + Stream.of(found.group(2).split(",", -1))
                                .map(name -> renamed.getOrDefault(name.strip(), name))
                                .collect(Collectors.joining(","))));
    }

    private static Map<Element, String> names(List<? extends Element> elements) {
        var names = new HashMap<Element, String>();
        elements.forEach(element -> names.put(element, Names.of(element)));
        return names;
    }

    private static Map<String, String> changes(Map<Element, String> before, List<? extends Element> elements) {
        var changes = new HashMap<String, String>();
        names(elements).forEach((element, now) -> {
            String old = before.getOrDefault(element, now);
            if (!old.equals(now)) {
                changes.put(old, now);
            }
        });
        return changes;
    }

    private static void rewrite(List<String> texts, UnaryOperator<String> change) {
        for (int i = 0; i < texts.size(); i++) {
            String changed = change.apply(texts.get(i));
            if (!changed.equals(texts.get(i))) {
                texts.set(i, changed);
            }
        }
    }
}
