package org.telltale.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.telltale.board.BoardCodec;
import org.telltale.board.BoatSplits;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.regatta.Regatta;
import org.telltale.standings.Comparison;
import org.telltale.standings.Comparison.Placing;
import org.telltale.standings.Comparison.Trial;

/** Methods compared, as data and as text. */
public final class Comparisons {
    private Comparisons() {}

    public static ObjectNode json(List<Comparison> comparisons) {
        ObjectNode document = Json.object();
        ArrayNode races = document.putArray("races");
        for (Comparison comparison : comparisons) {
            ArrayNode methods = races.addObject()
                    .put("id", comparison.raceId())
                    .put("class", comparison.classId())
                    .putArray("methods");
            for (Trial trial : comparison.trials()) {
                ArrayNode rows = PhraseJson.put(methods.addObject(), "name", trial.namePhrase())
                        .put("method", trial.method())
                        .put("official", trial.official())
                        .put("closeness", StandingsJson.rounded(trial.closeness(), 2))
                        .putArray("rows");
                trial.placings()
                        .forEach(placing -> rows.addObject()
                                .put("boat", placing.boat())
                                .put("change", placing.change())
                                .put("movesFar", placing.movesFar())
                                .setAll(BoardCodec.object(BoatSplits.SplitLine.of(placing.split()))));
            }
        }
        return document;
    }

    public static String text(Regatta regatta, List<Comparison> comparisons) {
        Names names = new Names(regatta);
        return new Report(
                        regatta.name(),
                        List.of(
                                "Places under each method, with those gained or lost on the official result. ! marks a move of more than three."),
                        comparisons.stream()
                                .map(comparison -> section(comparison, names))
                                .toList())
                .text();
    }

    /** The columns are lettered, so that a dozen methods fit across a terminal. */
    private static Report.Section section(Comparison comparison, Names names) {
        List<Trial> trials = comparison.trials();
        Function<Trial, String> letter = trial -> Character.toString('A' + trials.indexOf(trial));
        Grid.Of<String> places = new Grid.Of<>(trials.stream()
                        .flatMap(trial -> trial.placings().stream())
                        .map(Placing::boat)
                        .distinct()
                        .toList())
                .words("Boat", boat -> names.boat(boat).label());
        trials.forEach(trial -> places.words(
                letter.apply(trial),
                boat -> trial.placings().stream()
                        .filter(placing -> placing.boat().equals(boat))
                        .map(placing -> placing.split().place()
                                + (placing.change() == 0 ? "" : String.format(Locale.ROOT, " %+d", placing.change()))
                                + (placing.movesFar() ? "!" : ""))
                        .findFirst()
                        .orElse("")));
        Grid key = new Grid.Of<>(trials)
                .words("", letter::apply)
                .words("Method", trial -> trial.name() + (trial.official() ? " (official)" : ""))
                .figures("Closeness", trial -> Names.figure("%.1f", trial.closeness()))
                .grid();
        return new Report.Section(
                names.ofRace(comparison.raceId()) + ", " + names.ofClass(comparison.classId()),
                "",
                List.of(key, places.grid()),
                List.of());
    }
}
