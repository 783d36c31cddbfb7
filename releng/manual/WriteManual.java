import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns README.md and docs/ into pages that a browser shows with no network. Whatever they link to in the checkout comes
 * along: a picture as it is, and any other file or folder as a page of its own.
 *
 * <p>Arguments: the root of the checkout, and the folder to write.
 */
public final class WriteManual {
    private static final List<Extension> AS_ON_GITHUB =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER =
            Parser.builder().extensions(AS_ON_GITHUB).build();
    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().extensions(AS_ON_GITHUB).build();
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="stylesheet" href="%s">
            </head>
            <body>
            <main>
            %s</main>
            <nav>
            %s</nav>
            </body>
            </html>
            """;

    private final Path root;
    private final Path output;
    private final Path readme;
    private final Map<Path, String> titles = new LinkedHashMap<>();
    private final Set<Path> reached = new HashSet<>();
    private final Deque<Path> unwritten = new ArrayDeque<>();

    private WriteManual(Path root, Path output) {
        this.root = root;
        this.output = output;
        readme = root.resolve("README.md");
    }

    public static void main(String[] arguments) throws IOException {
        new WriteManual(
                        Path.of(arguments[0]).toRealPath(),
                        Path.of(arguments[1]).toAbsolutePath().normalize())
                .write();
    }

    private void write() throws IOException {
        Files.createDirectories(output);
        Files.copy(
                root.resolve("releng/manual/manual.css"),
                output.resolve("manual.css"),
                StandardCopyOption.REPLACE_EXISTING);
        for (Path chapter : chapters()) {
            Node heading = PARSER.parse(Files.readString(chapter)).getFirstChild();
            titles.put(
                    chapter,
                    TextContentRenderer.builder().build().render(heading).strip());
        }
        reached.add(readme);
        write(readme);
        while (!unwritten.isEmpty()) {
            write(unwritten.remove());
        }
    }

    /** In the order of the table that ends the README, and then those of the subfolders. */
    private List<Path> chapters() throws IOException {
        String contents = Files.readString(readme);
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            Stream<Path> pages = files.filter(WriteManual::isMarkdown)
                    .sorted(Comparator.comparingInt(Path::getNameCount)
                            .thenComparingInt(page -> contents.lastIndexOf(between(root, page)) & Integer.MAX_VALUE)
                            .thenComparing(Comparator.naturalOrder()));
            return Stream.concat(Stream.of(readme), pages).toList();
        }
    }

    private void write(Path source) throws IOException {
        Path target = targetOf(source);
        Files.createDirectories(target.getParent());
        if (isPicture(source)) {
            Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        String title = escaped(titles.getOrDefault(source, between(root, source)));
        String body = isMarkdown(source)
                ? rendered(source)
                : "<h1>" + title + "</h1>\n"
                        + (Files.isDirectory(source)
                                ? listing(source)
                                : "<pre>" + escaped(Files.readString(source)) + "</pre>\n");
        var contents = new StringBuilder();
        titles.forEach((chapter, name) -> contents.append(anchor(source, chapter, name)));
        Files.writeString(
                target,
                PAGE.formatted(title, between(target.getParent(), output.resolve("manual.css")), body, contents));
    }

    private String rendered(Path source) throws IOException {
        Node document = PARSER.parse(Files.readString(source));
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(redirected(source, link.getDestination()));
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                image.setDestination(redirected(source, image.getDestination()));
            }
        });
        return HTML.render(document);
    }

    /** What a build has left in an example is no part of it. */
    private String listing(Path folder) throws IOException {
        var list = new StringBuilder("<ul>\n");
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(Files::isRegularFile)
                    .filter(file -> !between(folder, file).matches("(.*/)?(target/|\\.).*"))
                    .sorted()
                    .forEach(file -> list.append("<li>").append(anchor(folder, file, between(folder, file))));
        }
        return list + "</ul>\n";
    }

    private String redirected(Path page, String destination) {
        if (destination.matches("(\\w+:|#).*")) {
            return destination;
        }
        String file = destination.replaceFirst("#.*", "");
        Path linked = page.resolveSibling(file).normalize();
        if (!linked.startsWith(root) || !Files.exists(linked)) {
            System.err.println("warning: " + between(root, page) + " links to " + file + ", which is not there.");
            return destination;
        }
        return address(page, linked) + destination.substring(file.length());
    }

    private String anchor(Path from, Path to, String text) {
        return "<a href=\"" + escaped(address(from, to)) + "\"" + (from.equals(to) ? " aria-current=\"page\">" : ">")
                + escaped(text) + "</a>\n";
    }

    /** Also sees to it that what is linked to gets written. */
    private String address(Path from, Path to) {
        if (reached.add(to)) {
            unwritten.add(to);
        }
        return between(targetOf(from).getParent(), targetOf(to));
    }

    private Path targetOf(Path source) {
        String name = source.equals(readme) ? "index.md" : between(root, source);
        return output.resolve(isPicture(source) ? name : name.replaceFirst("\\.md$", "") + ".html");
    }

    private static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }

    private static boolean isPicture(Path file) {
        return file.toString().matches(".*\\.(png|svg|jpg|gif)");
    }

    private static String between(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
