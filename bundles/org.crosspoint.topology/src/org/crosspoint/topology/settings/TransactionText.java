package org.crosspoint.topology.settings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.Assignment;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Units;

/** A transaction mix as text, such as {@code 0.8:3:9:4,0.2:11:3:8}. */
public final class TransactionText {
    static final String FORM = "WEIGHT:REQUEST_FLITS:REPLY_FLITS:MEMORY_CYCLES";

    /** Scripts rely on these four, so the list must not grow with the metamodel. */
    private static final List<Parameter> FIELDS = List.of(
            new Parameter(XpnetPackage.Literals.TRANSACTION__WEIGHT),
            new Parameter(XpnetPackage.Literals.TRANSACTION__REQUEST_FLITS),
            new Parameter(XpnetPackage.Literals.TRANSACTION__REPLY_FLITS),
            new Parameter(XpnetPackage.Literals.TRANSACTION__MEMORY_TIME));

    private TransactionText() {}

    /** Transactions in cycles and flits. Those with other units need {@link #parse(String, Network)}. */
    public static List<Transaction> parse(String text) {
        return parse(text, XpnetFactory.eINSTANCE.createNetwork());
    }

    /** Transactions for a network, whose clock and width give units such as {@code 1:8B:64B:10ns} their meaning. */
    public static List<Transaction> parse(String text, Network network) {
        return Stream.of(text.split(",", -1))
                .map(one -> parseOne(one, Units.of(network)))
                .toList();
    }

    public static String format(List<Transaction> transactions) {
        return transactions.stream()
                .map(transaction ->
                        FIELDS.stream().map(field -> field.text(transaction)).collect(Collectors.joining(":")))
                .collect(Collectors.joining(","));
    }

    private static Transaction parseOne(String text, Units units) {
        String[] values = text.split(":", -1);
        if (values.length != FIELDS.size()) {
            throw new InputException("'" + text + "' is not a transaction. Write each as " + FORM + ".");
        }
        Transaction transaction = XpnetFactory.eINSTANCE.createTransaction();
        for (int i = 0; i < values.length; i++) {
            Assignment.under(units, FIELDS.get(i), transaction, values[i]).make();
        }
        return transaction;
    }
}
