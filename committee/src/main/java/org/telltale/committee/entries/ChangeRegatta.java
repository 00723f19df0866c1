package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.RegattaFile;
import org.telltale.scoring.Scoreboard;
import org.telltale.standings.Row;
import org.telltale.standings.Split;
import org.telltale.words.Phrase;

/**
 * Changes the regatta's name or its time zone. Every time that has been entered stays the same moment, however it was written.
 *
 * @param keepClockTimes every such time keeps its reading instead, as when they were all typed under a wrong zone
 */
public record ChangeRegatta(ObjectNode given, boolean keepClockTimes) implements Action {
    private static final List<String> FIELDS = List.of("name", "timeZone");

    public static ChangeRegatta read(ActionFields fields) {
        fields.only(List.of("keepClockTimes"), FIELDS);
        FIELDS.stream().filter(fields::has).forEach(name -> fields.get(name).id());
        return new ChangeRegatta(
                fields.given(FIELDS), fields.get("keepClockTimes").flag());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Changes changes = new Changes(day, Phrase.of("Changed the regatta's name or time zone"));
        ZoneId was = day.regatta().timeZone();
        ZoneId is = given.has("timeZone")
                ? RegattaFile.stored(
                                given.deepCopy().put("id", day.regatta().id()).put("format", 1))
                        .regatta()
                        .timeZone()
                : was;
        Patches.merge(changes.document(), given);
        if (!is.equals(was)) {
            new ZoneChange(was, is, keepClockTimes).rewrite(changes.document());
            tell(day, changes, Patches.read(changes));
        }
        return changes;
    }

    private void tell(RaceDay day, Changes changes, Regatta after) {
        if (day.regatta().starts().isEmpty()) {
            return;
        }
        changes.warn(Phrase.of(
                "All the times that were entered are treated alike. The first start, which read {0}, now reads {1}.",
                day.clock(day.regatta().starts().get(0)),
                DateTimeFormatter.ISO_LOCAL_TIME.format(after.starts().get(0).atZone(after.timeZone()))));
        List<String> retimed = keepClockTimes ? retimed(day, after) : List.of();
        if (!retimed.isEmpty()) {
            Phrase effect = Phrase.of(
                    "The tracks and the wind keep their own times, and elapsed times or results change in: {0}.",
                    String.join("; ", retimed));
            day.ask(effect);
            changes.warn(effect);
        }
    }

    private static List<String> retimed(RaceDay day, Regatta after) {
        Scoreboard was = day.tracks().get().score(day.regatta());
        Scoreboard is = day.tracks().get().score(after);
        return day.regatta().classes().stream()
                .flatMap(raceClass -> day.regatta().racesOf(raceClass).stream()
                        .filter(race -> !finishes(was, race, raceClass).equals(finishes(is, race, raceClass)))
                        .map(race -> day.title(race, List.of(raceClass))))
                .toList();
    }

    private static Map<String, Split> finishes(Scoreboard scores, Race race, RaceClass raceClass) {
        return scores.race(race.id(), raceClass.id()).standings().rows().stream()
                .filter(row -> row.status() == Row.Status.FINISHED)
                .collect(Collectors.toMap(Row::boat, Row::split));
    }
}
