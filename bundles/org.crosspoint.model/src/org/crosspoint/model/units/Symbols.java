package org.crosspoint.model.units;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of units. Case counts only where it tells two units apart, as in b and B. */
final class Symbols {
    private static final String PREFIX = "([kKMGT]i?)?";
    private static final Pattern TIME = Pattern.compile("([pnum]?)s(?:ecs?)?|seconds?");
    private static final Pattern CYCLES = Pattern.compile("cycles?|cyc|clks?");
    private static final Pattern FREQUENCY = Pattern.compile("([kmgt]?)hz");
    private static final Pattern SIZE = Pattern.compile(PREFIX + "(?:(b|(?i:bits?))|B|(?i:bytes?))");
    private static final Pattern COUNT = Pattern.compile("([kKMG])?(?:req|requests?|msg|messages?)?");
    private static final Map<String, Integer> FRACTIONS = Map.of("", 0, "m", -3, "u", -6, "n", -9, "p", -12);

    private Symbols() {}

    static Optional<Measure> find(String typed) {
        String symbol = typed.replaceFirst("(?i)(^|\\h)per\\h", "/").replaceAll("\\h", "");
        // Both the micro sign and the Greek letter are in use.
        String plain = symbol.replace('\u00b5', 'u').replace('\u03bc', 'u').replaceFirst("(?<=[bB])ps$", "/s");
        int slash = plain.indexOf('/');
        Optional<Measure> found = slash < 0
                ? time(plain).or(() -> size(plain)).or(() -> frequency(plain))
                : time(plain.substring(slash + 1)).flatMap(time -> per(plain.substring(0, slash), time));
        return found.map(unit -> new Measure(symbol, unit.dimension(), unit.factor(), unit.seconds(), unit.bits()));
    }

    private static Optional<Measure> time(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        Matcher parts = TIME.matcher(lower);
        if (parts.matches()) {
            int exponent = parts.group(1) == null ? 0 : FRACTIONS.getOrDefault(parts.group(1), 0);
            return Optional.of(new Measure(symbol, Dimension.TIME, BigDecimal.ONE.scaleByPowerOfTen(exponent), 1, 0));
        }
        return CYCLES.matcher(lower).matches() ? Optional.of(Measure.CYCLES) : Optional.empty();
    }

    private static Optional<Measure> size(String symbol) {
        Matcher parts = SIZE.matcher(symbol);
        if (parts.matches()) {
            BigDecimal bits = BigDecimal.valueOf(parts.group(2) == null ? Byte.SIZE : 1);
            return Optional.of(
                    new Measure(symbol, Dimension.SIZE, multiple(parts, 1).multiply(bits), 0, 1));
        }
        return symbol.matches("(?i)flits?") ? Optional.of(Measure.FLITS) : Optional.empty();
    }

    private static Optional<Measure> frequency(String symbol) {
        Matcher parts = FREQUENCY.matcher(symbol.toLowerCase(Locale.ROOT));
        // Written with such care, mHz is millihertz.
        return parts.matches() && !symbol.equals("mHz")
                ? Optional.of(new Measure(symbol, Dimension.FREQUENCY, multiple(parts, 1), -1, 0))
                : Optional.empty();
    }

    private static Optional<Measure> per(String what, Measure time) {
        Matcher count = COUNT.matcher(what);
        if (count.matches()) {
            return Optional.of(
                    new Measure(what, Dimension.RATE, multiple(count, 1).divide(time.factor()), -time.seconds(), 0));
        }
        return size(what)
                .map(size -> new Measure(
                        what, Dimension.DATA_RATE, size.factor().divide(time.factor()), -time.seconds(), size.bits()));
    }

    /** G is 10^9 and Gi is 2^30. */
    private static BigDecimal multiple(Matcher parts, int group) {
        String prefix = parts.group(group);
        if (prefix == null || prefix.isEmpty()) {
            return BigDecimal.ONE;
        }
        int power = 1 + "KMGT".indexOf(Character.toUpperCase(prefix.charAt(0)));
        return BigDecimal.valueOf(prefix.endsWith("i") ? 1024 : 1000).pow(power);
    }
}
