package org.crosspoint.sirius.services;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.scene.Failures;
import org.crosspoint.diagram.scene.Highlight;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.diagram.style.LinkWidths;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.diagram.style.Theme;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Validation;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The result and the problems of a network. Sirius hands its services nothing but an element, so these are kept beside
 * the network, and never in it.
 */
public final class Findings {
    /** Sirius draws on white in every theme of the workbench. */
    public static final Theme THEME = Theme.LIGHT;

    private final Network network;
    private final Map<String, Annotations> annotations = new HashMap<>();
    private Supplier<@Nullable Result> results = () -> null;
    private UnaryOperator<String> metrics = UnaryOperator.identity();
    private Supplier<List<Setting>> settings = List::of;
    private List<Setting> assumed = List.of();
    private @Nullable Result annotated;
    private volatile @Nullable Map<EObject, List<Problem>> problems;
    private volatile @Nullable Failures failures;
    private volatile @Nullable Optional<LinkWidths> widths;
    private volatile Highlight highlight = Highlight.NONE;
    private @Nullable Map<Node, List<StreamVerdict>> verdicts;

    private Findings(Network network) {
        this.network = network;
    }

    /** The findings of the network that is or contains the object. One that has been deleted has none. */
    public static Findings of(EObject object) {
        if (!(EcoreUtil.getRootContainer(object) instanceof Network network)) {
            return new Findings(XpnetFactory.eINSTANCE.createNetwork());
        }
        for (Object adapter : network.eAdapters()) {
            if (adapter instanceof Holder holder) {
                return holder.findings();
            }
        }
        var findings = new Findings(network);
        network.eAdapters().add(findings.new Holder());
        return findings;
    }

    /** Takes results from a source that gives null whenever it has none for the network as it is now. */
    public synchronized void follow(Supplier<@Nullable Result> source, UnaryOperator<String> metricOfLayer) {
        results = source;
        metrics = metricOfLayer;
    }

    /** Draws the failures that these settings make, such as those of a point of a study. */
    public synchronized void assume(Supplier<List<Setting>> source) {
        settings = source;
    }

    /** Draws these links in the colours of a route. */
    public void highlight(Highlight links) {
        highlight = links;
    }

    public void forget() {
        highlight(Highlight.NONE);
        assume(List::of);
        follow(() -> null, UnaryOperator.identity());
    }

    /** What a layer shows. The empty name stands for no layer, and shows no figures. */
    public synchronized Annotations annotations(String layer) {
        Result current = results.get();
        if (current != annotated) {
            annotations.clear();
            verdicts = null;
            annotated = current;
        }
        return annotations.computeIfAbsent(metrics.apply(layer), name -> Annotations.of(current, name, THEME));
    }

    /** What the colours and marks of a layer mean. */
    public Legend legend(String layer) {
        Legend legend = annotations(layer)
                .legend()
                .withFailures(failures().ids().size())
                .withThickness(widths());
        return highlight.isEmpty() || legend.caption().isEmpty()
                ? legend
                : legend.withCaption(legend.caption() + " · " + highlight.caption());
    }

    Optional<Rgb> routeColor(Element element) {
        return element instanceof Link link ? highlight.color(link, THEME) : Optional.empty();
    }

    Optional<LinkWidths> widths() {
        Optional<LinkWidths> known = widths;
        if (known == null) {
            known = LinkWidths.of(network);
            widths = known;
        }
        return known;
    }

    /** Those of the streams whose first source it is, the worst first. */
    synchronized List<StreamVerdict> verdictsAt(Element element) {
        Annotations current = annotations(Annotations.OVERVIEW);
        Map<Node, List<StreamVerdict>> known = verdicts;
        if (known == null) {
            known = StreamVerdict.bySource(current.verdicts(), network);
            verdicts = known;
        }
        return known.getOrDefault(element, List.of());
    }

    synchronized Failures failures() {
        List<Setting> current = settings.get();
        Failures known = failures;
        if (known == null || !current.equals(assumed)) {
            assumed = current;
            known = Failures.of(network, current);
            failures = known;
        }
        return known;
    }

    /** The problems to mark on an element. The network takes those of everything that is not drawn. */
    List<Problem> problems(EObject subject) {
        Map<EObject, List<Problem>> known = problems;
        if (known == null) {
            known = Validation.check(network).stream()
                    .collect(
                            Collectors.groupingBy(problem -> isDrawn(problem.subject()) ? problem.subject() : network));
            problems = known;
        }
        return known.getOrDefault(subject, List.of());
    }

    private static boolean isDrawn(EObject object) {
        return object instanceof Link link
                ? link.getSource() != null && link.getTarget() != null
                : object instanceof Node || object instanceof Port;
    }

    private final class Holder extends EContentAdapter {
        Findings findings() {
            return Findings.this;
        }

        @Override
        public void notifyChanged(@Nullable Notification change) {
            super.notifyChanged(change);
            problems = null;
            failures = null;
            widths = null;
        }
    }
}
