package org.crosspoint.exchange.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.Limits;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML safely: the library only composes nodes and constructs no object, and what aliases expand to is counted. */
public final class YamlFile {
    private static final int MOST_CHARACTERS = 3_000_000;
    private static final int DEEPEST = 30;
    private static final int MOST_ALIASES = 5000;
    private static final int MOST_VALUES = 500_000;

    private final InputText input;
    private int values;

    private YamlFile(InputText input) {
        this.input = input;
    }

    public static YamlValue read(InputText input) {
        input.doAt(0, () -> Limits.require(input.text().length(), MOST_CHARACTERS, "characters of YAML"));
        var options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        var reader = new StreamReader(input.text());
        Node root;
        try {
            root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            Mark place = e.getProblemMark();
            String context = e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw input.error(
                    place == null ? 0 : place.getLine() + 1,
                    "this is not valid YAML: "
                            + String.valueOf(e.getProblem()).strip().replace('\n', ' ') + context + ".");
        } catch (YAMLException | NumberFormatException e) {
            throw input.error(reader.getLine() + 1, "this YAML cannot be read: " + e.getMessage() + ".");
        }
        if (root == null) {
            throw input.error("the file has only comments. Name another.");
        }
        return new YamlFile(input).value("the file", root, 0);
    }

    private YamlValue value(String name, Node node, int depth) {
        int line = node.getStartMark().getLine() + 1;
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw input.error(
                    line,
                    "with its aliases written out, the file nests more than " + DEEPEST + " deep or has more than "
                            + MOST_VALUES + " values.");
        }
        if (!Tag.standardTags.contains(node.getTag())) {
            throw input.error(line, "the tag " + InputText.quote(node.getTag().getValue()) + " is not allowed.");
        }
        if (node instanceof ScalarNode scalar) {
            String text = node.getTag().equals(Tag.NULL) ? "" : scalar.getValue();
            return new YamlValue(input, name, line, Optional.of(text), List.of(), Map.of());
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlValue> items = sequence.getValue().stream()
                    .map(item -> value(name, item, depth + 1))
                    .toList();
            return new YamlValue(input, name, line, Optional.empty(), items, Map.of());
        }
        return new YamlValue(input, name, line, Optional.empty(), List.of(), entries((MappingNode) node, depth));
    }

    /** A key of the mapping's own comes before a merged one, and an earlier merge before a later. */
    private Map<String, YamlValue> entries(MappingNode mapping, int depth) {
        var own = new LinkedHashMap<String, YamlValue>();
        var merged = new ArrayList<YamlValue>();
        for (NodeTuple entry : mapping.getValue()) {
            if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(value("<<", entry.getValueNode(), depth + 1).items());
                continue;
            }
            YamlValue key = value("a key", entry.getKeyNode(), depth + 1);
            if (own.put(key.text(), value(key.text(), entry.getValueNode(), depth + 1)) != null) {
                throw key.error(InputText.quote(key.text()) + " is given twice. Remove one.");
            }
        }
        merged.forEach(source -> source.entries().forEach(own::putIfAbsent));
        return own;
    }
}
