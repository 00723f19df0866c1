package org.telltale.committee;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Tracks;
import org.telltale.edits.Change;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.regattafile.RegattaFile;
import org.telltale.scoring.Scoreboard;
import org.telltale.scoring.Scorer;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.telemetry.Telemetry;
import org.telltale.words.Phrase;

/**
 * A regatta that a test runs by actions, on 13 June 2026 in UTC. JSON may be written with single quotes, and a time of day
 * such as '12:00:00' stands for that time on the day.
 */
public final class TestDay {
    /** Fast and Slow sail one race on time on time. Dunlin is in both. */
    public static final String TWO_CLASSES = """
            {'id': 'cup', 'name': 'Cup',
             'classes': [{'id': 'fast', 'name': 'Fast', 'scoring': {'method': 'tot'}, 'series': {'discards': 0}},
                         {'id': 'slow', 'name': 'Slow', 'scoring': {'method': 'tot'}, 'series': {'discards': 0}}],
             'boats': [{'id': 'auk', 'name': 'Auk', 'classes': ['fast'], 'ratings': {'tot': 1.1}},
                       {'id': 'brent', 'name': 'Brent', 'classes': ['fast'], 'ratings': {'tot': 1.0}},
                       {'id': 'coot', 'name': 'Coot', 'classes': ['slow'], 'ratings': {'tot': 0.8}},
                       {'id': 'dunlin', 'name': 'Dunlin', 'classes': ['fast', 'slow'], 'ratings': {'tot': 0.9}}],
             'races': [{'id': 'r1', 'name': 'Race 1'}]}""";

    private final Scorer scorer = new Scorer();
    private RegattaFile file;
    private Instant now = at("18:00:00");
    private Committee.Outcome last;
    private int actions;

    public TestDay(String regatta) {
        file = RegattaFile.read(json(regatta), "cup");
    }

    public static Instant at(String timeOfDay) {
        return Instant.parse("2026-06-13T" + timeOfDay + "Z");
    }

    public static JsonNode json(String text) {
        return Json.parse(text.replaceAll("'(\\d\\d:\\d\\d:\\d\\d)'", "'2026-06-13T$1Z'")
                .replace('\'', '"')
                .getBytes(UTF_8));
    }

    public TestDay clock(String timeOfDay) {
        now = at(timeOfDay);
        return this;
    }

    public TestDay add(Telemetry row) {
        scorer.add(row);
        return this;
    }

    public RaceDay day(boolean confirmed) {
        return new RaceDay(file, now, "PRO", confirmed, () -> new Tracks(scorer, now));
    }

    /** Takes an action with these fields, which are JSON without its braces. */
    public TestDay take(String action, String fields) {
        JsonNode json = json("{'id': 'a%d', 'action': '%s', %s}".formatted(++actions, action, fields));
        last = Committee.take(
                Actions.read(new ActionFields(Field.root(json), file.regatta().timeZone(), now)),
                day(json.path("confirmed").asBoolean()));
        file = last.file();
        return this;
    }

    /** The same in the race r1. */
    public TestDay inRace(String action, String fields) {
        return take(action, "'race': 'r1'" + (fields.isEmpty() ? "" : ", " + fields));
    }

    public TestDay start(String time, String... classes) {
        return inRace("start", "'time': '%s', 'classes': ['%s']".formatted(time, String.join("', '", classes)));
    }

    public TestDay finish(String boat, String time) {
        return inRace("finish", "'boat': '%s', 'time': '%s'".formatted(boat, time));
    }

    /** Takes the last action back, as the history does. */
    public TestDay undo() {
        List<Change> back =
                new ArrayList<>(last.changes().stream().map(Change::reversed).toList());
        Collections.reverse(back);
        file = file.edited(back);
        return this;
    }

    public RegattaFile file() {
        return file;
    }

    public Committee.Outcome last() {
        return last;
    }

    public List<String> warnings() {
        return Phrase.english(last.warnings());
    }

    public Scoreboard scores() {
        return new Tracks(scorer, now).score(file.regatta());
    }

    public RaceStandings race(String classId) {
        return scores().race("r1", classId).standings();
    }

    public Row row(String classId, String boat) {
        return race(classId).rows().stream()
                .filter(row -> row.boat().equals(boat))
                .findFirst()
                .orElseThrow();
    }

    /** A class's table in r1, with a line such as "auk 3850 2" or "coot DNF 3": her code or corrected seconds, and her points. */
    public List<String> table(String classId) {
        return race(classId).rows().stream()
                .map(row -> row.boat() + " "
                        + (row.code() != null ? row.code() : row.split().correctedSeconds()) + " "
                        + (row.points() == null ? "-" : Numbers.plain(row.points())))
                .toList();
    }
}
