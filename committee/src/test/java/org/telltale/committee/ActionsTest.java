package org.telltale.committee;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ActionsTest {
    @Test
    void theReferenceHasARowForEveryActionAndForNoOther() throws IOException {
        List<String> documented = new ArrayList<>();
        boolean inATableOfActions = false;
        for (String line : Files.readAllLines(Path.of("../docs/reference/actions.md"))) {
            if (line.startsWith("| `action` | Fields |") || !line.startsWith("|")) {
                inATableOfActions = line.startsWith("|");
            } else if (inATableOfActions) {
                Pattern.compile("`([^`]+)`")
                        .matcher(line.substring(0, line.indexOf('|', 1)))
                        .results()
                        .forEach(name -> documented.add(name.group(1)));
            }
        }
        assertThat(documented).containsExactlyInAnyOrderElementsOf(Actions.names());
    }
}
