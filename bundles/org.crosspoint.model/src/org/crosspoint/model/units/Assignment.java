package org.crosspoint.model.units;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.crosspoint.model.Group;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.support.Inheritance;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A value that has been read for one parameter of one object, and is ready to be set. */
public final class Assignment {
    private final Parameter parameter;
    private final EObject owner;
    private final @Nullable Object value;
    private final @Nullable String kept;

    private Assignment(Parameter parameter, EObject owner, @Nullable Object value, @Nullable String kept) {
        this.parameter = parameter;
        this.owner = owner;
        this.value = value;
        this.kept = kept;
    }

    /**
     * An object that is in no network yet takes any unit that suits the parameter. Its attribute is right only after it
     * has been added and {@link InUnits#derive} has run; until then validation refuses it.
     *
     * @throws InputException if the text is no value of the parameter in the owner's network
     */
    public static Assignment of(Parameter parameter, EObject owner, String text) {
        return read(parameter, owner, text, InUnits.networkOf(owner).map(Units::of));
    }

    /** As {@link #of}, for an object that is to be added to a network with these units. */
    public static Assignment under(Units units, Parameter parameter, EObject owner, String text) {
        return read(parameter, owner, text, Optional.of(units));
    }

    private static Assignment read(Parameter parameter, EObject owner, String text, Optional<Units> units) {
        if (text.isBlank() && isInheritable(parameter, owner)) {
            return new Assignment(parameter, owner, null, null);
        }
        if (!Amount.hasUnit(text) || !parameter.choices().isEmpty()) {
            return new Assignment(parameter, owner, parameter.parse(text), null);
        }
        Object parsed = parameter.parse(text);
        Given given = Given.parse(parameter, text);
        if (units.isPresent() && !given.plain().isAbstract() && !(owner instanceof Network)) {
            given.amount().requireMeaningIn(units.get());
        }
        if (!given.isRelative()) {
            return new Assignment(
                    parameter,
                    owner,
                    parsed,
                    isWorthKeeping(given) ? given.amount().toString() : null);
        }
        if (InUnits.isScale(parameter)) {
            throw new InputException("a width is given in bits or bytes, such as 128 or 16B");
        }
        Object value = units.isPresent()
                ? given.value(InUnits.unitsOf(owner, units.get()))
                : owner.eGet(parameter.attribute());
        return new Assignment(parameter, owner, value, given.amount().toString());
    }

    /** A data rate keeps its unit unless it would be shown so anyway. Other numbers say all that there is to say. */
    private static boolean isWorthKeeping(Given given) {
        if (given.plain().dimension() != Dimension.DATA_RATE) {
            return false;
        }
        double value = given.amount().in(given.plain(), Units.NONE).doubleValue();
        return !Amount.prefixed(value, given.plain())
                .toString()
                .equals(given.amount().toString());
    }

    /** @throws InputException if it changes a clock or width so that a value that depends on it has no meaning left */
    public void requireHarmless() {
        if (!InUnits.isScale(parameter)) {
            return;
        }
        if (owner instanceof Network network) {
            Units before = Units.of(network);
            requireNoMore(UnitRule.errorsUnder(before, network), UnitRule.errorsUnder(changed(before), network));
        } else if (parameter.name().equals("clock") && InUnits.networkOf(owner).isPresent()) {
            Units own = value == null ? Units.of(InUnits.networkOf(owner).get()) : changed(InUnits.unitsOf(owner));
            requireNoMore(UnitRule.errorsOfOwn(InUnits.unitsOf(owner), owner), UnitRule.errorsOfOwn(own, owner));
        }
    }

    /** Sets the value, and derives again whatever depends on it. */
    public void make() {
        if (value == null) {
            owner.eUnset(parameter.attribute());
        } else {
            owner.eSet(parameter.attribute(), value);
        }
        InUnits.keep(owner, parameter.name(), kept);
        if (owner instanceof Memory memory && isInheritable(parameter, owner)) {
            markOwnDefault(memory);
        }
        if (InUnits.isScale(parameter)) {
            if (owner instanceof Network network) {
                InUnits.derive(network);
            } else if (owner instanceof Group) {
                InUnits.networkOf(owner).ifPresent(InUnits::derive);
            } else {
                InUnits.deriveOwn(owner);
            }
        }
    }

    /** Whether a parameter that cannot be unset can still be left to a group, as a memory's banks can. */
    private static boolean isInheritable(Parameter parameter, EObject owner) {
        return !parameter.isOptional()
                && owner instanceof Memory memory
                && Parameter.find(XpnetPackage.Literals.GROUP, parameter.name()).isPresent()
                && (Groups.of(memory).isPresent() || !memory.getOwnDefaults().isEmpty());
    }

    /** Or banks=1 would look like no value at all, and the group's would stay in force. */
    private void markOwnDefault(Memory memory) {
        memory.getOwnDefaults().remove(parameter.name());
        if (value != null && !Inheritance.hasOwn(memory, parameter.attribute())) {
            memory.getOwnDefaults().add(parameter.name());
        }
    }

    /** @throws InputException naming the first value that was sound before a change of clock or width and is not after */
    public static void requireNoMore(List<Problem> before, List<Problem> after) {
        var faulty = before.stream().map(Problem::subject).collect(Collectors.toSet());
        List<Problem> added = after.stream()
                .filter(problem -> !faulty.contains(problem.subject()))
                .toList();
        if (!added.isEmpty()) {
            Problem first = added.get(0);
            throw new InputException("at " + Names.describe(first.subject()) + ", " + first.fault()
                    + (added.size() > 1 ? " (and likewise " + (added.size() - 1) + " more)" : "")
                    + "; change that value first");
        }
    }

    private Units changed(Units units) {
        if (parameter.name().equals("clock")) {
            return new Units(
                    value instanceof Double hertz ? OptionalDouble.of(hertz) : OptionalDouble.empty(), units.width());
        }
        return new Units(units.clock(), value instanceof Integer bits ? OptionalInt.of(bits) : OptionalInt.empty());
    }
}
