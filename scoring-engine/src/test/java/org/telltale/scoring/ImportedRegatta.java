package org.telltale.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telltale.imports.Imported;
import org.telltale.imports.Imports;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.regattafile.RegattaFile;
import org.telltale.results.Explanations;
import org.telltale.results.ResultFormat;
import org.telltale.standings.Row;
import org.telltale.standings.Selection;
import org.telltale.standings.Split;
import org.telltale.standings.Standings;

/** A regatta made from the text of files, as a club would make it. JSON is written with single quotes. */
record ImportedRegatta(RegattaFile file, List<String> warnings) {
    static final Path EXAMPLES = Path.of("..", "examples");
    static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");

    static ImportedRegatta of(String text) {
        return of(bytes(text));
    }

    static ImportedRegatta of(byte[] file) {
        Imported imported = new Imports(file, Imports.Options.plain(NOW)).alone("club");
        return new ImportedRegatta(imported.file(), imported.warnings());
    }

    private static byte[] bytes(String text) {
        return (text.startsWith("{") ? text.replace('\'', '"') : text).getBytes(UTF_8);
    }

    ImportedRegatta add(String text) {
        return add(text, Imports.Options.plain(NOW));
    }

    ImportedRegatta add(String text, Imports.Options options) {
        Imported imported = new Imports(bytes(text), options).into(file);
        return new ImportedRegatta(imported.file(), imported.warnings());
    }

    /** Boats a, b, c and so on. A race is each boat's place or code in turn, or a dash, and then any members of its own. */
    static ImportedRegatta series(int entries, String rules, String... races) {
        String boats = IntStream.range(0, entries)
                .mapToObj(i -> "{'id': '" + (char) ('a' + i) + "'}")
                .collect(Collectors.joining(", "));
        List<String> written = new ArrayList<>();
        for (String race : races) {
            String[] parts = race.split("; ", 2);
            String[] words = parts[0].split(" ", -1);
            String results = IntStream.range(0, words.length)
                    .filter(i -> !words[i].equals("-"))
                    .mapToObj(i -> "{'boat': '" + (char) ('a' + i) + "', "
                            + words[i].replaceFirst("^(\\d+)s", "'elapsedSeconds':$1")
                                    .replaceFirst("^\\d+", "'place':$0")
                                    .replaceFirst("(^|,)([A-Z]\\w+)$", "$1'code':'$2'")
                            + "}")
                    .collect(Collectors.joining(", "));
            written.add("{'id': 'r" + (written.size() + 1) + "', 'results': [" + results + "]"
                    + (parts.length > 1 ? ", " + parts[1] : "") + "}");
        }
        return of("{'classes': [{'id': 'fleet', 'series': {" + rules + "}}], 'boats': [" + boats + "], 'races': ["
                + String.join(", ", written) + "]}");
    }

    Scorer scorer() {
        Scorer scorer = new Scorer();
        scorer.enter(file.regatta());
        return scorer;
    }

    Standings standings() {
        return scorer().score(Moment.now(NOW)).standings();
    }

    /** In each race and class that she is in. */
    List<Row> rows(String boat) {
        return standings().races().stream()
                .flatMap(race -> race.rows().stream())
                .filter(row -> row.boat().equals(boat))
                .toList();
    }

    Split split(String boat) {
        return rows(boat).get(0).split();
    }

    /** Of the first race, in the order of the entries. */
    List<Double> points() {
        return file.regatta().boats().stream()
                .map(boat -> rows(boat.id()).get(0).points().doubleValue())
                .toList();
    }

    /** Each boat's id, rank and net score. */
    List<String> ranking() {
        return standings().series().get(0).rows().stream()
                .map(row -> row.rank() + " " + row.boat() + " " + Numbers.plain(row.net()))
                .toList();
    }

    String write(ResultFormat format) {
        return format.write(file.regatta(), standings(), NOW);
    }

    String working(String boat) {
        return Explanations.text(file.regatta(), scorer().explain(Moment.now(NOW), new Selection(null, null, boat)));
    }

    /** The first sample certificate's table, with an ocean row made up for it. */
    static String essentia() throws IOException {
        ObjectNode table = Json.parse(Files.readAllBytes(EXAMPLES.resolve("spring-cup.json")))
                .withObject("/boats/0/ratings/orc/Allowances");
        List.of(900, 700, 600, 540, 510, 490, 440).forEach(table.putArray("OC")::add);
        return "'Allowances': " + table;
    }
}
