package org.crosspoint.model.io;

import java.util.Locale;
import java.util.regex.Pattern;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.Given;
import org.crosspoint.model.units.InUnits;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the value of an attribute in a file. Ranges are left to validation, so that such a file can be mended. */
final class AttributeValues {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_.-]+");

    private AttributeValues() {}

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    static boolean hasUnit(EAttribute attribute, String text) {
        return Measure.ofParameter(new Parameter(attribute).unit()).isPresent() && Amount.hasUnit(text);
    }

    /** Checks the unit, and returns what keeps the value for its attribute to be derived from. */
    static Runnable readWithUnit(EObject owner, EAttribute attribute, String text) {
        try {
            Given given = Given.parse(new Parameter(attribute), text);
            return () -> InUnits.keep(owner, attribute.getName(), given.amount().toString());
        } catch (InputException e) {
            throw new InputException(attribute.getName() + ": " + e.getMessage() + ".", e);
        }
    }

    static Object read(EAttribute attribute, String text) {
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type == String.class) {
            return text;
        }
        try {
            if (type == double.class || type == Double.class) {
                return Numbers.parse(text);
            }
            if (type == int.class || type == Integer.class) {
                return Numbers.parseWhole(text);
            }
        } catch (InputException e) {
            throw new InputException(attribute.getName() + ": " + e.getMessage() + ".", e);
        }
        try {
            return EcoreUtil.createFromString(
                    attribute.getEAttributeType(), text.strip().toLowerCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            String hint = type == Capacity.class
                    ? " Write a whole number or unlimited."
                    : Hints.suggest(text, new Parameter(attribute).choices());
            throw new InputException(attribute.getName() + " cannot be '" + text + "'." + hint, e);
        }
    }
}
