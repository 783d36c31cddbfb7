package org.crosspoint.topology.graph;

import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;

/** An element of the graph makes the model invalid. {@code Scenario} reports it as a problem of the model. */
public final class GraphException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient ElementRef element;
    private final String fault;
    private final String remedy;

    public GraphException(ElementRef element, String fault, String remedy) {
        super(element + ": " + fault + ". " + remedy);
        this.element = element;
        this.fault = fault;
        this.remedy = remedy;
    }

    /** The same as a problem of the network that the graph was made from. */
    public Problem problemIn(Network network) {
        Element subject = element.kind() == ElementKind.CLASS
                ? network.getClasses().stream()
                        .filter(one -> ElementRef.of(one).equals(element))
                        .findFirst()
                        .orElseThrow()
                : Networks.byName(network).get(element.name());
        return Problem.error(subject, fault, remedy);
    }
}
