package org.crosspoint.diagram.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Groups;

/**
 * Keeps saved studies naming the same elements through an edit. One edit can change many names, because ports and
 * links are named after their nodes, and a link after its port too once it has a parallel one.
 */
final class StudyNames {
    private static final Pattern NODE_VALUES = valuesOf("hotNode|\\S+\\.(?:source|destination)");
    private static final Pattern CLASS_VALUES = valuesOf("\\S+\\.(?:class|replyClass)");

    /** What a stream has beside its parameters, and a class beside its own: settings, and figures of traffic. */
    private static final Pattern OF_STREAMS = Pattern.compile("source|destination|class|replyClass|transactions|trace");

    private static final Pattern OF_TRAFFIC = Pattern.compile(
            "latency\\w*|(response|network|outward|return|completion)Time|timeAtMemory|throughput|dataRate|hops|efficiency");

    private final Map<String, String> hardware;
    private final Map<String, String> classes;

    /** The names that streams and then classes had, since they come before a node of the same name. */
    private final Map<Element, String> traffic;

    private StudyNames(Map<String, String> hardware, Map<String, String> classes, Map<Element, String> traffic) {
        this.hardware = hardware;
        this.classes = classes;
        this.traffic = traffic;
    }

    static <T> T through(Network network, Supplier<T> edit) {
        if (network.getStudies().isEmpty()) {
            return edit.get();
        }
        Map<Element, String> hardware = names(drawn(network));
        Map<Element, String> workloads = names(network.getWorkloads());
        Map<Workload, Map<Element, String>> traffic = new LinkedHashMap<>();
        network.getWorkloads()
                .forEach(workload -> traffic.put(
                        workload,
                        names(Stream.concat(workload.getStreams().stream(), network.getClasses().stream())
                                .toList())));
        Map<Element, String> classes = names(network.getClasses());
        T result = edit.get();
        Map<String, String> renamedHardware = changes(hardware, drawn(network));
        Map<String, String> renamedWorkloads = changes(workloads, network.getWorkloads());
        for (Study study : network.getStudies()) {
            Map<Element, String> own = traffic.entrySet().stream()
                    .filter(entry -> study.getWorkloads().isEmpty()
                            || study.getWorkloads().contains(workloads.get(entry.getKey())))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(classes);
            rewrite(study.getWorkloads(), name -> renamedWorkloads.getOrDefault(name, name));
            new StudyNames(renamedHardware, changes(classes, network.getClasses()), own).follow(study);
        }
        return result;
    }

    private static List<Element> drawn(Network network) {
        return Stream.concat(Networks.hardware(network).stream(), Groups.all(network).stream())
                .toList();
    }

    private static Pattern valuesOf(String parameters) {
        return Pattern.compile("(?<=^|[\\s:])((?:" + parameters + ")\\s*=\\s*)(.*?)(?=$|\\s+\\S+=)");
    }

    private void follow(Study study) {
        Set<String> old = new HashSet<>(hardware.keySet());
        old.addAll(changes(traffic, List.copyOf(traffic.keySet())).keySet());
        if (old.isEmpty()) {
            return;
        }
        // An element is named before the dot of a parameter or metric, at the start or after a separator.
        Pattern owner = Pattern.compile(old.stream()
                .map(Pattern::quote)
                .collect(Collectors.joining(
                        "|", "(^\\s*|[,:]\\s*|=\\S*\\s+)(", ")(?=\\.([A-Za-z]\\w*)\\s*($|[=<>,]))")));
        UnaryOperator<String> withOwners = text -> owner.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + nameOf(found.group(2), found.group(3))));
        Stream.of(study.getSettings(), study.getVary(), study.getCases(), study.getRequirements(), study.getMetrics())
                .forEach(texts -> rewrite(
                        texts,
                        text -> withValues(
                                withValues(withOwners.apply(text), NODE_VALUES, hardware), CLASS_VALUES, classes)));
    }

    /** The present name of the element that a name stood for before this parameter or metric. */
    private String nameOf(String old, String member) {
        return traffic.entrySet().stream()
                .filter(entry -> entry.getValue().equals(old) && has(entry.getKey(), member))
                .map(entry -> Names.of(entry.getKey()))
                .findFirst()
                .orElse(hardware.getOrDefault(old, old));
    }

    private static boolean has(Element streamOrClass, String member) {
        return Parameter.find(streamOrClass.eClass(), member).isPresent()
                || OF_TRAFFIC.matcher(member).matches()
                || streamOrClass instanceof TrafficStream
                        && OF_STREAMS.matcher(member).matches();
    }

    private static String withValues(String text, Pattern values, Map<String, String> renamed) {
        return values.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1)
                        + Stream.of(found.group(2).split(",", -1))
                                .map(name -> renamed.getOrDefault(name.strip(), name))
                                .collect(Collectors.joining(","))));
    }

    private static Map<Element, String> names(List<? extends Element> elements) {
        var names = new LinkedHashMap<Element, String>();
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
