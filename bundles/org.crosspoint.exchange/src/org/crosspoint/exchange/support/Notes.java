package org.crosspoint.exchange.support;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a conversion left out or had to assume, as sentences for the user. */
public final class Notes {
    private static final int MOST_LISTED = 40;

    private final Set<String> sentences = new LinkedHashSet<>();

    public void add(String sentence) {
        sentences.add(sentence);
    }

    public void addIf(boolean holds, String sentence) {
        if (holds) {
            add(sentence);
        }
    }

    /** Adds an introduction with the items after it, unless there are none. */
    public void addList(String introduction, Collection<String> items) {
        String more = items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "";
        addIf(
                !items.isEmpty(),
                items.stream().limit(MOST_LISTED).collect(Collectors.joining(", ", introduction + ": ", more + ".")));
    }

    public List<String> toList() {
        return List.copyOf(sentences);
    }
}
