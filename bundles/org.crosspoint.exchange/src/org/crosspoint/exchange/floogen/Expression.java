package org.crosspoint.exchange.floogen;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Sheet;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** Evaluates the inside of a <code>${...}</code>: Python's operators over numbers and parameters, and nothing else. */
final class Expression {
    private static final int MOST_TOKENS = 100;
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)[eE][+-]?\\d++|\\d*+\\.\\d*+|\\w++"
                    + "|'[^']*+'|\"[^\"]*+\"|\\*\\*|//|<<|>>|[<>=!]=|\\S");

    /** The operators that bind tighter than a comparison and less tightly than a sign, the loosest first. */
    private static final List<String> LEVELS = List.of("\\|", "\\^", "&", "<<|>>", "[+-]", "[*%]|//?");

    private final String text;
    private final Function<String, Object> parameters;
    private final Deque<String> tokens;

    private Expression(String text, Function<String, Object> parameters) {
        this.text = text;
        this.parameters = parameters;
        tokens = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .limit(MOST_TOKENS + 1)
                .collect(Collectors.toCollection(ArrayDeque::new));
        if (tokens.size() > MOST_TOKENS) {
            throw new InputException("an expression may have at most " + MOST_TOKENS + " parts");
        }
    }

    static Object evaluate(String text, Function<String, Object> parameters) {
        var expression = new Expression(text, parameters);
        Supplier<Object> value = expression.or();
        if (!expression.tokens.isEmpty()) {
            throw expression.malformed();
        }
        return value.get();
    }

    /** A number or truth value if the text is one, and otherwise the text. */
    static Object literal(String text) {
        if (text.matches("(?i)true|false")) {
            return Boolean.valueOf(text);
        }
        return YamlValue.integer(text)
                .<Object>map(whole -> whole)
                .orElseGet(
                        () -> Sheet.isNumber(text) && text.matches("[^,.]*+\\.?[^,.]*+") ? Numbers.parse(text) : text);
    }

    // Values are put off, because 'and' and 'or' leave out their right side if the left decides.
    private Supplier<Object> or() {
        Supplier<Object> left = and();
        return take("or").isPresent() ? unless(true, left, or()) : left;
    }

    private Supplier<Object> and() {
        Supplier<Object> left = not();
        return take("and").isPresent() ? unless(false, left, and()) : left;
    }

    private static Supplier<Object> unless(boolean decisive, Supplier<Object> left, Supplier<Object> right) {
        return () -> {
            Object first = left.get();
            return Arithmetic.isTrue(first) == decisive ? first : right.get();
        };
    }

    private Supplier<Object> not() {
        if (take("not").isEmpty()) {
            return comparison();
        }
        Supplier<Object> operand = not();
        return () -> !Arithmetic.isTrue(operand.get());
    }

    private Supplier<Object> comparison() {
        var operands = new ArrayList<Supplier<Object>>(List.of(binary(0)));
        var operators = new ArrayList<String>();
        while (take("[<>=!]=|[<>]").map(operators::add).isPresent()) {
            operands.add(binary(0));
        }
        return operators.isEmpty()
                ? operands.get(0)
                : () -> {
                    Object left = operands.get(0).get();
                    for (int i = 0; i < operators.size(); i++) {
                        Object right = operands.get(i + 1).get();
                        if (!Arithmetic.compare(left, operators.get(i), right)) {
                            return false;
                        }
                        left = right;
                    }
                    return true;
                };
    }

    private Supplier<Object> binary(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Supplier<Object> value = binary(level + 1);
        for (var operator = take(LEVELS.get(level)); operator.isPresent(); operator = take(LEVELS.get(level))) {
            value = joined(value, operator.get(), binary(level + 1));
        }
        return value;
    }

    private Supplier<Object> signed() {
        Optional<String> sign = take("[-+~]");
        if (sign.isPresent()) {
            return sign.get().equals("~")
                    ? joined(() -> BigInteger.ONE.negate(), "^", signed())
                    : joined(() -> BigInteger.ZERO, sign.get(), signed());
        }
        Supplier<Object> base = atom();
        return take("\\*\\*").isPresent() ? joined(base, "**", signed()) : base;
    }

    private static Supplier<Object> joined(Supplier<Object> left, String operator, Supplier<Object> right) {
        return () -> Arithmetic.apply(left.get(), operator, right.get());
    }

    private Supplier<Object> atom() {
        if (take("\\(").isPresent()) {
            Supplier<Object> inner = or();
            take("\\)").orElseThrow(this::malformed);
            return inner;
        }
        String token = take("(?s)[\\w.].*|['\"].+").orElseThrow(this::malformed);
        if (token.matches("(?!True$|False$)[A-Za-z_]\\w*")) {
            return () -> parameters.apply(token);
        }
        Object value = token.matches("(?s)['\"].*") ? token.substring(1, token.length() - 1) : literal(token);
        if (value.equals(token)) {
            throw malformed();
        }
        return () -> value;
    }

    private Optional<String> take(String pattern) {
        return tokens.isEmpty() || !tokens.element().matches(pattern) ? Optional.empty() : Optional.of(tokens.remove());
    }

    private InputException malformed() {
        return new InputException(InputText.quote(text) + " is not arithmetic. An expression has only numbers,"
                + " params, operators and round brackets");
    }
}
