package org.crosspoint.exchange.floogen;

import java.math.BigInteger;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.InputException;

/**
 * Python's operators on the values of an expression: {@link BigInteger}, {@link Double}, {@link Boolean} and text. Text
 * can only be compared, and whole numbers are bounded, so no value grows.
 */
final class Arithmetic {
    private static final int MOST_BITS = 256;
    private static final String TOO_LARGE = "a number in this expression is too large";

    private Arithmetic() {}

    static boolean isTrue(Object value) {
        return value instanceof String text ? !text.isEmpty() : real(value) != 0;
    }

    static boolean compare(Object left, String operator, Object right) {
        if (left instanceof String != right instanceof String && operator.matches("[=!]=")) {
            return operator.equals("!=");
        }
        int order;
        if (left instanceof String first && right instanceof String second) {
            order = first.compareTo(second);
        } else if (left instanceof Double || right instanceof Double) {
            order = (int) Math.signum(real(left) - real(right));
        } else {
            order = whole(left).compareTo(whole(right));
        }
        return order == 0
                ? operator.matches("[=<>]=")
                : operator.equals("!=") || operator.startsWith(order < 0 ? "<" : ">");
    }

    static Object apply(Object left, String operator, Object right) {
        if (operator.matches("//?|%") && real(right) == 0) {
            throw new InputException("this expression divides by zero");
        }
        if (operator.matches("<<|>>|\\*\\*") && Math.abs(real(right)) > MOST_BITS) {
            throw new InputException(TOO_LARGE);
        }
        boolean fractional = left instanceof Double
                || right instanceof Double
                || operator.equals("/")
                || operator.equals("**") && real(right) < 0;
        if (fractional && !operator.matches("[&|^]|<<|>>")) {
            double result = ofReals(real(left), operator, real(right));
            if (!Double.isFinite(result)) {
                throw new InputException(TOO_LARGE);
            }
            return result;
        }
        BigInteger result = ofWholes(whole(left), operator, whole(right));
        if (result.bitLength() > MOST_BITS) {
            throw new InputException(TOO_LARGE);
        }
        return result;
    }

    private static double ofReals(double left, String operator, double right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "//" -> Math.floor(left / right);
            case "%" -> left - right * Math.floor(left / right);
            default -> Math.pow(left, right);
        };
    }

    private static BigInteger ofWholes(BigInteger left, String operator, BigInteger right) {
        if (operator.matches("<<|>>") && right.signum() < 0) {
            throw new InputException("this expression shifts by a negative count");
        }
        return switch (operator) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            case "//" -> left.subtract(modulo(left, right)).divide(right);
            case "%" -> modulo(left, right);
            case "<<" -> left.shiftLeft(right.intValue());
            case ">>" -> left.shiftRight(right.intValue());
            case "&" -> left.and(right);
            case "|" -> left.or(right);
            case "^" -> left.xor(right);
            default -> left.pow(right.intValue());
        };
    }

    /** It has the sign of the divisor. */
    private static BigInteger modulo(BigInteger left, BigInteger right) {
        return right.signum() > 0
                ? left.mod(right)
                : left.negate().mod(right.negate()).negate();
    }

    private static double real(Object value) {
        return value instanceof Double real ? real : whole(value).doubleValue();
    }

    private static BigInteger whole(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? BigInteger.ONE : BigInteger.ZERO;
        }
        if (value instanceof BigInteger whole) {
            return whole;
        }
        throw new InputException(
                InputText.quote(value.toString()) + " is not a whole number, as this expression needs");
    }
}
