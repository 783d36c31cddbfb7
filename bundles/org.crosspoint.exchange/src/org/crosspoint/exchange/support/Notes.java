package org.crosspoint.exchange.support;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.model.Network;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.value.Setting;

/**
 * What a conversion left out or had to assume, as sentences for the user. One that is <em>added</em> is shown once. One
 * that is <em>kept</em> bears on the figures, so an import also stores it in the model, and every result repeats it. Word
 * that kind so that it stays true when the model is edited.
 */
public final class Notes {
    private static final int MOST_LISTED = 40;

    private final List<Setting> chosen;
    private final Set<String> sentences;
    private final Set<String> kept;
    private final Set<String> keptWithWorkload;

    public Notes() {
        this(List.of());
    }

    /** @param chosen what the user has set, which therefore is no assumption */
    public Notes(List<Setting> chosen) {
        this.chosen = List.copyOf(chosen);
        sentences = new LinkedHashSet<>();
        kept = new LinkedHashSet<>();
        keptWithWorkload = new LinkedHashSet<>();
    }

    private Notes(Notes whole) {
        chosen = whole.chosen;
        sentences = whole.sentences;
        kept = whole.keptWithWorkload;
        keptWithWorkload = whole.keptWithWorkload;
    }

    /** The same notes, for what is true only of the file's traffic. What is kept stays with that one workload. */
    public Notes ofWorkload() {
        return new Notes(this);
    }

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
        listing(introduction, items).ifPresent(this::add);
    }

    public void keep(String sentence) {
        add(sentence);
        kept.add(sentence);
    }

    public void keepIf(boolean holds, String sentence) {
        if (holds) {
            keep(sentence);
        }
    }

    /** As {@link #addList}, but kept. */
    public void keepList(String introduction, Collection<String> items) {
        listing(introduction, items).ifPresent(this::keep);
    }

    /** Keeps a note of the settings that neither the file nor the user gave. */
    public void assume(List<Setting> settings) {
        Map<Boolean, List<String>> byNetwork = settings.stream()
                .filter(setting -> !isChosen(setting.name()))
                .collect(Collectors.partitioningBy(
                        (Setting setting) -> Parameter.find(XpnetPackage.Literals.NETWORK, setting.name())
                                .isPresent(),
                        Collectors.mapping(Setting::toString, Collectors.toList())));
        keepList("Assumed, since the file does not say", byNetwork.get(true));
        // These say nothing about a workload that is added later.
        ofWorkload().keepList("Assumed for the workload, since the file does not say", byNetwork.get(false));
    }

    /** Whether the user has set this parameter. */
    public boolean isChosen(String name) {
        return chosen.stream().anyMatch(setting -> setting.name().equals(name));
    }

    /** What the user has set this parameter to. */
    public Optional<String> chosen(String name) {
        return chosen.stream()
                .filter(setting -> setting.name().equals(name))
                .map(Setting::value)
                .reduce((first, last) -> last);
    }

    /** Whether the user has set this parameter to this value. */
    public boolean isChosen(String name, String value) {
        return chosen.stream()
                .anyMatch(setting ->
                        setting.name().equals(name) && setting.value().equalsIgnoreCase(value));
    }

    public List<String> toList() {
        return List.copyOf(sentences);
    }

    /** Stores what was kept, after the name of the file that it is about. */
    public void storeIn(Network network, Workload workload, String fileName) {
        store(kept, network.getImportNotes(), fileName);
        store(keptWithWorkload, workload.getImportNotes(), fileName);
    }

    private static void store(Set<String> sentences, List<String> stored, String fileName) {
        sentences.stream()
                .map(sentence -> (fileName + ": " + sentence).replaceAll("\\s+", " "))
                .filter(note -> !stored.contains(note))
                .forEachOrdered(stored::add);
    }

    private static Optional<String> listing(String introduction, Collection<String> items) {
        String more = items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "";
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(items.stream()
                        .limit(MOST_LISTED)
                        .collect(Collectors.joining(", ", introduction + ": ", more + ".")));
    }
}
