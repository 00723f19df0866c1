package org.telltale.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader can get from the README to every page and picture under docs, and no link on the way is broken. */
class DocsTest {
    @Test
    void theDocsHaveNoBrokenLinkAndNoFileThatCannotBeReached() throws IOException {
        assertThat(faults(Path.of("..").toRealPath())).isEmpty();
    }

    @Test
    void eachKindOfFaultIsFound(@TempDir Path root) throws IOException {
        Files.createDirectory(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), """
                # Top
                [Here](#top), [away](https://example.org/gone.md), `[only code](code.md)`,
                [sound](docs/race.md#a-boats-score-leg-by-leg), [no heading](docs/race.md#finish), [no page](gone.md)
                """);
        Files.writeString(root.resolve("docs/race.md"), "## A boat's `score`, leg by leg\n![No picture](gone.png)");
        Files.writeString(root.resolve("docs/alone.md"), "# Alone\n[Itself](alone.md#alone)");

        assertThat(faults(root))
                .containsExactlyInAnyOrder(
                        "README.md: no such heading: docs/race.md#finish",
                        "README.md: no such file: gone.md",
                        "race.md: no such file: gone.png",
                        "alone.md: no links lead to it from the README");
    }

    private static Set<String> faults(Path root) throws IOException {
        Set<String> faults = new TreeSet<>();
        List<Path> reached = new ArrayList<>(List.of(root.resolve("README.md")));
        for (int next = 0; next < reached.size(); next++) {
            Path file = reached.get(next);
            for (String link : Page.read(file).links) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? file
                        : file.resolveSibling(parts[0]).normalize();
                if (!Files.exists(target)) {
                    faults.add(file.getFileName() + ": no such file: " + link);
                    continue;
                }
                if (parts.length == 2 && !Page.read(target).anchors.contains(parts[1])) {
                    faults.add(file.getFileName() + ": no such heading: " + link);
                }
                if (!reached.contains(target)) {
                    reached.add(target);
                }
            }
        }
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            files.filter(file -> Files.isRegularFile(file) && !reached.contains(file))
                    .filter(file ->
                            file.toString().endsWith(".md") || file.toString().endsWith(".png"))
                    .forEach(file -> faults.add(file.getFileName() + ": no links lead to it from the README"));
        }
        return faults;
    }

    /** The relative links and the anchors of a file. One that is not Markdown has neither. */
    private static final class Page extends AbstractVisitor {
        final List<String> links = new ArrayList<>();
        final Set<String> anchors = new HashSet<>();
        private final StringBuilder words = new StringBuilder();

        static Page read(Path file) throws IOException {
            Page page = new Page();
            if (file.toString().endsWith(".md")) {
                Parser.builder().build().parse(Files.readString(file)).accept(page);
            }
            return page;
        }

        /** GitHub makes an anchor of a heading's words in lower case, with no punctuation and with hyphens for spaces. */
        @Override
        public void visit(Heading heading) {
            words.setLength(0);
            visitChildren(heading);
            anchors.add(words.toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-'));
        }

        @Override
        public void visit(Text text) {
            words.append(text.getLiteral());
        }

        @Override
        public void visit(Code code) {
            words.append(code.getLiteral());
        }

        @Override
        public void visit(Link link) {
            note(link, link.getDestination());
        }

        @Override
        public void visit(Image image) {
            note(image, image.getDestination());
        }

        private void note(Node node, String destination) {
            if (!destination.matches("[a-z]+:.*")) {
                links.add(destination);
            }
            visitChildren(node);
        }
    }
}
