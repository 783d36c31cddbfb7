package org.crosspoint.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Study;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;

/** Changes a name, and the text of saved studies that uses it. */
final class Renaming {
    private Renaming() {}

    static void requireFree(Network network, Element element, String name) {
        if (name.isEmpty()) {
            if (element instanceof Link) {
                return;
            }
            throw new InputException("A " + element.eClass().getName().toLowerCase(Locale.ROOT) + " needs a name.");
        }
        for (Element other : rivals(network, element)) {
            if (other != element && name.equals(other instanceof Link ? Names.of(other) : other.getName())) {
                throw new InputException("There is already a " + Names.describe(other) + ". Choose another name.");
            }
        }
    }

    static void rename(Network network, Element element, String name) {
        String old = Names.of(element);
        element.setName(name.isEmpty() ? null : name);
        String now = Names.of(element);
        for (Study study : network.getStudies()) {
            if (element instanceof Workload) {
                rewrite(study.getWorkloads(), text -> text.equals(old) ? now : text);
            } else if (!(element instanceof Study)) {
                List.of(study.getSettings(), study.getVary(), study.getRequirements(), study.getMetrics())
                        .forEach(texts -> rewrite(texts, text -> renamedIn(text, old, now)));
            }
        }
    }

    /** An element is named before a dot, as in {@code M3.slowdown=2}, or as a value of {@code hotNode}. */
    private static String renamedIn(String text, String old, String now) {
        String pattern = text.startsWith("hotNode=")
                ? "(?<=[=,])" + Pattern.quote(old) + "(?=,|$)"
                : "^" + Pattern.quote(old) + "(?=\\.)";
        return text.replaceAll(pattern, Matcher.quoteReplacement(now));
    }

    private static void rewrite(List<String> texts, UnaryOperator<String> change) {
        for (int i = 0; i < texts.size(); i++) {
            String changed = change.apply(texts.get(i));
            if (!changed.equals(texts.get(i))) {
                texts.set(i, changed);
            }
        }
    }

    private static List<? extends Element> rivals(Network network, Element element) {
        if (element instanceof Port port) {
            return port.getNode().getPorts();
        }
        if (element instanceof Workload) {
            return network.getWorkloads();
        }
        if (element instanceof Study) {
            return network.getStudies();
        }
        var rivals = new ArrayList<Element>(network.getNodes());
        rivals.addAll(network.getLinks());
        return rivals;
    }
}
