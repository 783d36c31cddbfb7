package org.crosspoint.exchange;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.value.Setting;

/**
 * How to read a file.
 *
 * @param format empty to tell it from the file
 * @param mapping for a graph: the file's attribute for each of Crosspoint's, and its values for each kind of node;
 *     for CSV: the heading of each column, and the {@code unit} of the amounts
 * @param firstId for traffic: the number of the first node; empty to tell it from the file
 * @param settings what to set in the imported model, over the file and the defaults
 */
public record ImportOptions(
        Optional<ImportFormat> format, Map<String, String> mapping, OptionalInt firstId, List<Setting> settings) {
    public static final ImportOptions DEFAULT =
            new ImportOptions(Optional.empty(), Map.of(), OptionalInt.empty(), List.of());
}
