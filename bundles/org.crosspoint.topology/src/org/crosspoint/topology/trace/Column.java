package org.crosspoint.topology.trace;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a column of a trace holds, and the headings that people give it. Without headings they come in this order. */
enum Column {
    TIME("time t timestamp cycle cycles clock when start starttime startcycle injecttime injectiontime injectioncycle"
            + " issuetime issuecycle sendtime created"),
    SOURCE("source src from sender initiator master requester processor origin"),
    DESTINATION("destination dest dst to receiver target slave memory sink"),
    SIZE("size length len flits bytes bits packetsize packetlength messagesize payload numflits nflits numbytes"),
    OPERATION("operation op type kind cmd command rw access"),
    CLASS("class trafficclass qos");

    private final Set<String> words;

    Column(String words) {
        this.words = Set.of(words.split(" "));
    }

    /** Words such as {@code src_id} and {@code Source node} count too. */
    static Optional<Column> headed(String heading) {
        String word = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        String stem = word.replaceFirst("(?<=.)(node)?(id|name|node)$", "");
        return Stream.of(values())
                .filter(column -> column.words.contains(word) || column.words.contains(stem))
                .findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
