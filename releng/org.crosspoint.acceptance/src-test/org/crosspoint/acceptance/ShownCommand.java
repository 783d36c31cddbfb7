package org.crosspoint.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code crosspoint} command in a code block of the manual, and the exit status that the page promises. */
record ShownCommand(String line, int status) {
    private static final Pattern COMMAND = Pattern.compile("\\s*(?:\\$ )?(?:\\./)?(crosspoint .*)");
    private static final Pattern STATUS = Pattern.compile("# exit status (\\d)");
    private static final Pattern SYNOPSIS_OR_WINDOW =
            Pattern.compile("^crosspoint +(open\\b|#)|\\s\\[|\\b(FILE|KIND|MODEL|NAME|OUT|DIR|COMMAND)\\b");

    /** The commands of a page in order, but for synopses and for blocks that follow a comment "not run". */
    static List<ShownCommand> allIn(String markdown) {
        var commands = new ArrayList<ShownCommand>();
        boolean inBlock = false;
        boolean exempt = false;
        for (String line : markdown.replaceAll("\\\\\\n\\s*", " ").lines().toList()) {
            if (line.strip().startsWith("```")) {
                inBlock = !inBlock;
            } else if (!inBlock && !line.isBlank()) {
                exempt = line.strip().startsWith("<!-- not run");
            } else if (inBlock && !exempt) {
                parse(line).ifPresent(commands::add);
            }
        }
        return commands;
    }

    private static Optional<ShownCommand> parse(String line) {
        Matcher command = COMMAND.matcher(line);
        if (!command.matches() || SYNOPSIS_OR_WINDOW.matcher(command.group(1)).find()) {
            return Optional.empty();
        }
        Matcher status = STATUS.matcher(line);
        return Optional.of(new ShownCommand(command.group(1), status.find() ? Integer.parseInt(status.group(1)) : 0));
    }
}
