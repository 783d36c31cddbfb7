package org.crosspoint.ui.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Source;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.units.Assignment;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes the fields for the attributes of a session's network. Each edit is one step that can be undone. */
public final class ModelFields {

    private static final Map<String, String> EXAMPLES =
            Map.of("cycles", "20ns", "flits", "64B", "bits", "16B", "hertz", "1.2GHz", "bytes per second", "1.5GB/s");

    private final NetworkSession session;

    public ModelFields(NetworkSession session) {
        this.session = session;
    }

    /** A field for each parameter of a class, over all these objects at once. */
    public List<Field> parameters(EClass type, List<? extends EObject> owners) {
        return Parameter.of(type).stream()
                .map(parameter -> parameter(parameter, owners))
                .toList();
    }

    public Field parameter(Parameter parameter, List<? extends EObject> owners) {
        boolean inherits = parameter.isOptional() && !parameter.choices().isEmpty();
        String value = Field.<EObject>common(owners, parameter::text);
        String hint = new InheritedText(session).of(parameter, owners);
        // The choice that leaves the parameter unset.
        String unset = hint.endsWith(")") ? hint : "inherited";
        return new Field(shapeOf(parameter, unset), inherits && "".equals(value) ? unset : value, hint, typed -> {
            String text = inherits && typed.equals(unset) ? "" : typed;
            parameter.parse(text);
            owners.forEach(owner -> parameter.check(owner, text));
            return () ->
                    session.edit("Set " + parameter.name(), () -> owners.forEach(owner -> parameter.set(owner, text)));
        });
    }

    /** The parameters in which processors can depart from the source of a workload. */
    public List<Field> overrides(Workload workload, List<Processor> processors) {
        Map<Processor, SourceOverride> known = new HashMap<>();
        workload.getOverrides().forEach(override -> known.put(override.getProcessor(), override));
        return overridable(workload).stream()
                .map(parameter -> override(workload, processors, known, parameter))
                .toList();
    }

    public Field name(Element element) {
        String hint = element instanceof Link ? Names.of(element) : "";
        return Field.line(
                "Name",
                "What results, settings and the diagram call it.",
                Objects.toString(element.getName(), ""),
                hint,
                text -> {
                    Command rename = Edits.rename(element, text);
                    return () -> session.execute(rename);
                });
    }

    /** Free text. */
    public Field text(Field.Kind kind, EObject owner, EAttribute attribute) {
        var shape = new Field.Shape(
                kind, Field.labelOf(attribute.getName()), "", EcoreUtil.getDocumentation(attribute), List.of());
        return new Field(
                shape,
                Objects.toString(owner.eGet(attribute), ""),
                "",
                text -> () -> session.edit(
                        "Set " + attribute.getName(), () -> owner.eSet(attribute, text.isBlank() ? null : text)));
    }

    /** What an import left out, one note a line, so that those that no longer apply can be deleted. No field if none. */
    public List<Field> importNotes(EObject owner, EAttribute attribute) {
        List<?> notes = (List<?>) owner.eGet(attribute);
        String help = EcoreUtil.getDocumentation(attribute) + " Delete the line of one that no longer applies.";
        var field = new Field(
                new Field.Shape(Field.Kind.PARAGRAPH, Field.labelOf(attribute.getName()), "", help, List.of()),
                notes.stream().map(String::valueOf).collect(Collectors.joining("\n")),
                "",
                text -> () -> session.edit(
                        "Edit import notes",
                        () -> owner.eSet(
                                attribute,
                                text.lines().filter(line -> !line.isBlank()).toList())));
        return notes.isEmpty() ? List.of() : List.of(field);
    }

    /** A reference to a node, typed as its name, because a list of thousands would be no help. */
    public Field reference(EObject owner, EReference reference, Class<? extends Node> kind, String hint) {
        String value = owner.eGet(reference) instanceof Node node ? Names.of(node) : "";
        return Field.line(
                Field.labelOf(reference.getName()), EcoreUtil.getDocumentation(reference), value, hint, text -> {
                    if (text.isBlank() && reference.isRequired()) {
                        throw new InputException(
                                "Name a " + kind.getSimpleName().toLowerCase(Locale.ROOT) + ".");
                    }
                    Node node = text.isBlank() ? null : named(kind, text.strip());
                    return () -> session.edit("Set " + reference.getName(), () -> owner.eSet(reference, node));
                });
    }

    private Node named(Class<? extends Node> kind, String name) {
        List<? extends Node> nodes = Networks.nodes(session.network(), kind);
        List<String> names = nodes.stream().map(Names::of).toList();
        if (!names.contains(name)) {
            throw new InputException("There is no " + kind.getSimpleName().toLowerCase(Locale.ROOT) + " '" + name + "'."
                    + Hints.suggest(name, names));
        }
        return nodes.get(names.indexOf(name));
    }

    private static Field.Shape shapeOf(Parameter parameter, String unset) {
        List<String> choices = new ArrayList<>(parameter.choices());
        Field.Kind kind = choices.isEmpty() ? Field.Kind.LINE : Field.Kind.CHOICE;
        if (parameter.attribute().getEType().getInstanceClass() == boolean.class) {
            kind = Field.Kind.FLAG;
        } else if (parameter.isOptional() && !choices.isEmpty()) {
            choices.add(0, unset);
        }
        String range = choices.isEmpty()
                ? " Values: "
                        + parameter
                                .range()
                                .replaceFirst(" and up to 1000000+", "")
                                .replaceFirst(" to 1000000+", " up") + "."
                : "";
        String help = parameter.name() + ": " + parameter.help() + range
                + example(parameter)
                        .map(text -> " It takes a unit, as in " + text + ".")
                        .orElse("");
        return new Field.Shape(
                kind,
                Field.labelOf(parameter.name()),
                parameter.unit().replace("messages per", "per").replace("bytes per second", "B/s"),
                help,
                choices);
    }

    private static Optional<String> example(Parameter parameter) {
        return Optional.ofNullable(EXAMPLES.get(parameter.unit()));
    }

    /** Those that suit the kind of source, and any others that are set, so that they can be cleared. */
    private static List<Parameter> overridable(Workload workload) {
        Source source = workload.getSource();
        return Parameter.of(XpnetPackage.Literals.SOURCE_OVERRIDE).stream()
                .filter(parameter -> (source != null
                                && Parameter.find(source.eClass(), parameter.name())
                                        .isPresent())
                        || (source instanceof OpenSource
                                && parameter.attribute() == XpnetPackage.Literals.SOURCE_OVERRIDE__RATE_FACTOR)
                        || workload.getOverrides().stream()
                                .anyMatch(override -> override.eIsSet(parameter.attribute())))
                .toList();
    }

    private Field override(
            Workload workload, List<Processor> processors, Map<Processor, SourceOverride> known, Parameter parameter) {
        String value = Field.<Processor>common(
                processors, processor -> known.containsKey(processor) ? parameter.text(known.get(processor)) : "");
        String usual = Optional.ofNullable(workload.getSource())
                .flatMap(source ->
                        Parameter.find(source.eClass(), parameter.name()).map(found -> found.text(source)))
                .orElse(parameter.attribute() == XpnetPackage.Literals.SOURCE_OVERRIDE__RATE_FACTOR ? "1" : "");
        return new Field(shapeOf(parameter, "inherited"), value, usual.isEmpty() ? "" : usual + " (workload)", text -> {
            Assignment.under(
                    Units.of(session.network()), parameter, XpnetFactory.eINSTANCE.createSourceOverride(), text);
            return () -> session.edit(
                    "Set " + parameter.name(),
                    () -> processors.forEach(processor -> setOverride(workload, processor, parameter, text)));
        });
    }

    private static void setOverride(Workload workload, Processor processor, Parameter parameter, String text) {
        SourceOverride override = workload.getOverrides().stream()
                .filter(found -> found.getProcessor() == processor)
                .findFirst()
                .orElseGet(XpnetFactory.eINSTANCE::createSourceOverride);
        override.setProcessor(processor);
        if (override.eContainer() == null) {
            workload.getOverrides().add(override);
        }
        parameter.set(override, text);
        if (Parameter.of(override.eClass()).stream().noneMatch(any -> override.eIsSet(any.attribute()))) {
            workload.getOverrides().remove(override);
        }
    }
}
