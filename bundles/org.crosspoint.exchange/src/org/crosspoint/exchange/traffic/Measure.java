package org.crosspoint.exchange.traffic;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.Heading;

/** What a column of amounts measures, by its heading. Where a file has several, the earliest of these is read. */
enum Measure {
    MESSAGES_PER_CYCLE(FlowTable.Amounts.RATES),
    FLITS_PER_CYCLE(FlowTable.Amounts.FLIT_RATES),
    /** A rate that does not give its unit. */
    RATE(FlowTable.Amounts.UNSTATED),
    /** In flits, bytes or seconds the file has no cycles, so only the proportions can be used. */
    FLITS(FlowTable.Amounts.WEIGHTS),
    RELATIVE(FlowTable.Amounts.WEIGHTS),
    MESSAGES(FlowTable.Amounts.WEIGHTS),
    /** An amount, but of what it does not say. */
    ANY(FlowTable.Amounts.UNSTATED);

    private static final Set<String> OF_RATE = Heading.wordsOf("rate rates pir injection inj throughput load");
    private static final Set<String> OF_MESSAGES = Heading.wordsOf(
            "message messages msg msgs packet packets pkt pkts request requests transaction transactions count");
    private static final Set<String> OF_FLITS = Heading.wordsOf("flit flits");
    private static final Set<String> OF_CYCLES = Heading.wordsOf("cycle cycles cyc clock clk");
    private static final Set<String> OF_PROPORTION =
            Heading.wordsOf("weight weights share probability prob fraction percent % bandwidth bw volume");
    private static final Set<String> OF_ANY = Heading.wordsOf("amount value traffic demand menge cantidad");
    private static final Set<String> HARMLESS = Heading.wordsOf(
            "per in of node avg average mean total offered required req data flow comm communication num number n sent");
    private static final Pattern DATA_UNIT = Pattern.compile("([kmgt]i?)?(b|bits?|bytes?|words?)(ps)?");
    private static final Set<String> OF_SECONDS = Heading.wordsOf("s sec second seconds ms us µs ns");

    private final FlowTable.Amounts amounts;

    Measure(FlowTable.Amounts amounts) {
        this.amounts = amounts;
    }

    FlowTable.Amounts amounts() {
        return amounts;
    }

    /** Empty unless every word is known, so that {@code error rate} and {@code packet id} are no amounts. */
    static Optional<Measure> of(Heading heading) {
        boolean known = heading.words().stream()
                .allMatch(word -> DATA_UNIT.matcher(word).matches()
                        || Stream.of(
                                        OF_RATE,
                                        OF_MESSAGES,
                                        OF_FLITS,
                                        OF_CYCLES,
                                        OF_PROPORTION,
                                        OF_ANY,
                                        HARMLESS,
                                        OF_SECONDS)
                                .anyMatch(words -> words.contains(word)));
        // Alone, 'packet' and 'flit number' tell which one it is, not how many there are.
        boolean serial = String.join(" ", heading.words())
                .matches("b|(message|msg|packet|pkt|flit|request|transaction)( num(ber)?)?");
        return known && !serial ? ofKnownWords(heading) : Optional.empty();
    }

    /** The unit that any text names, such as a title or a heading that the user has mapped. */
    static Optional<Measure> perCycleIn(String text) {
        Heading words = Heading.of(0, text);
        if (!Pattern.compile("(?i)(/|per)[ _]*(cyc|clock|clk)").matcher(text).find()) {
            return Optional.empty();
        }
        return words.hasAny(OF_FLITS)
                ? Optional.of(FLITS_PER_CYCLE)
                : Optional.of(MESSAGES_PER_CYCLE).filter(measure -> words.hasAny(OF_MESSAGES));
    }

    /** What the words that are known say, whatever the others are. */
    static Optional<Measure> ofKnownWords(Heading heading) {
        boolean data = heading.words().stream()
                .anyMatch(word -> DATA_UNIT.matcher(word).matches());
        boolean flits = heading.hasAny(OF_FLITS);
        boolean messages = heading.hasAny(OF_MESSAGES);
        boolean rate = heading.hasAny(OF_RATE);
        if (!(data || flits || messages || rate || heading.hasAny(OF_PROPORTION) || heading.hasAny(OF_ANY))
                || flits && heading.text().matches("(?i).*(/|per)[ _]*(pa|pk|m).*")
                || heading.hasAny(OF_CYCLES) && !rate && !heading.text().matches("(?i).*(/|per).*")) {
            return Optional.empty();
        }
        if (data || heading.hasAny(OF_SECONDS) || heading.text().contains("%")) {
            return Optional.of(RELATIVE);
        }
        if ((rate || heading.hasAny(OF_CYCLES)) && (flits || messages)) {
            return Optional.of(flits ? FLITS_PER_CYCLE : MESSAGES_PER_CYCLE);
        }
        if (heading.hasAny(OF_PROPORTION)) {
            return Optional.of(RELATIVE);
        }
        return Optional.of(rate ? RATE : flits ? FLITS : messages ? MESSAGES : ANY);
    }
}
