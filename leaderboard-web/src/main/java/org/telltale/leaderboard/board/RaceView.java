package org.telltale.leaderboard.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.telltale.notation.Json;

/** What a spectator's page needs of the board: one class's race, and a line for each of the others. */
public record RaceView(String raceId, String classId) {
    /** Before the page has chosen a race. */
    public static final RaceView NONE = new RaceView("", "");

    private static final List<String> HEADLINE = List.of("id", "class", "status", "start", "calledOff", "finalAt");

    public JsonNode race(JsonNode board) {
        return board.path("races").path(raceId).path(classId);
    }

    /** With the results at each mark, and the series. It shares the board's nodes. */
    public ObjectNode detailed(JsonNode board) {
        ObjectNode view = headlines(board, race(board));
        JsonNode series = board.path("series").path(classId).deepCopy();
        for (JsonNode row : series.path("rows")) {
            for (JsonNode score : row.path("scores")) {
                JsonNode result = new RaceView(score.path("race").asText(), classId)
                        .race(board)
                        .path("rows")
                        .path(row.path("boat").asText());
                ((ObjectNode) score).setAll(only(result, List.of("code", "projected")));
            }
        }
        view.putObject("series").set(classId, series);
        return view;
    }

    /** Without what changes for the whole fleet whenever one boat rounds a mark. Its race is the caller's to change. */
    public ObjectNode lean(JsonNode board) {
        if (!(race(board) instanceof ObjectNode whole)) {
            return headlines(board, race(board));
        }
        ObjectNode race = Json.object().setAll(whole);
        ObjectNode rows = race.putObject("rows");
        for (Map.Entry<String, JsonNode> boat : whole.path("rows").properties()) {
            ObjectNode row = Json.object().setAll((ObjectNode) boat.getValue());
            row.remove(List.of("atMarks", "onLegs", "allowance", "stale"));
            if (row.path("projected").asBoolean()) {
                row.remove("points");
            }
            rows.set(boat.getKey(), row.deepCopy());
        }

        ArrayNode legs = race.putArray("legs");
        for (JsonNode leg : whole.path("legs")) {
            // A measured wind changes with every reading, and the page has the sensors' own means.
            legs.add(
                    leg.path("windSource").asText().equals("sensors")
                            ? Json.object()
                            : only(leg, List.of("windDirectionDeg", "windSpeedKt", "windSource")));
        }
        return headlines(board, race);
    }

    private ObjectNode headlines(JsonNode board, JsonNode watched) {
        ObjectNode view = only(board, List.of("regatta", "clock", "stale"));
        ObjectNode races = view.putObject("races");
        for (Map.Entry<String, JsonNode> race : board.path("races").properties()) {
            ObjectNode classes = races.putObject(race.getKey());
            for (Map.Entry<String, JsonNode> each : race.getValue().properties()) {
                boolean isWatched = equals(new RaceView(race.getKey(), each.getKey()));
                classes.set(each.getKey(), isWatched ? watched : only(each.getValue(), HEADLINE));
            }
        }
        return view;
    }

    private static ObjectNode only(JsonNode whole, List<String> names) {
        ObjectNode part = Json.object();
        names.stream().filter(whole::has).forEach(name -> part.set(name, whole.get(name)));
        return part;
    }
}
