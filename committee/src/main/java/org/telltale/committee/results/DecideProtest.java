package org.telltale.committee.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.imports.Remeasurement;
import org.telltale.management.MeasurementProtest;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.Spelling;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Codes;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Unscorable;
import org.telltale.regattafile.RegattaFile;
import org.telltale.scoring.Scoreboard;
import org.telltale.standings.RaceStandings;
import org.telltale.words.Phrase;

/**
 * Carries out the verdict on a measurement protest (ORC 305.2).
 *
 * @param certificate hers as she was measured again
 * @param raceIds where a penalty or a disqualification falls, or empty for each race that she has sailed
 * @param classIds the same of her classes, or empty for all
 * @param verdict the one that the officer was shown, or empty if any will do
 */
public record DecideProtest(
        String boatId, JsonNode certificate, List<String> raceIds, List<String> classIds, String verdict)
        implements Action {
    public static DecideProtest read(ActionFields fields) {
        fields.only("boat", "certificate", "races", "classes", "verdict");
        if (!fields.get("certificate").node().isObject()) {
            throw fields.get("certificate").fault(Phrase.of("this is not one of ORC's files of certificates"));
        }
        return new DecideProtest(
                fields.get("boat").id(),
                fields.get("certificate").node(),
                chosen(fields.get("races"), Phrase.of("choose at least one race")),
                chosen(fields.get("classes"), Phrase.of("choose at least one class")),
                fields.get("verdict").or("", word -> Spelling.word(word.choice(MeasurementProtest.Verdict.class))));
    }

    private static List<String> chosen(Field field, Phrase ifEmpty) {
        List<String> ids = field.list(Field::id);
        if (ids.isEmpty() && !field.isAbsent()) {
            throw field.fault(ifEmpty);
        }
        return ids;
    }

    private Remeasurement measured(RaceDay day) {
        ObjectNode file = Json.object().set("rms", Json.array().add(certificate));
        return new Remeasurement(day.file(), day.boat(boatId), Json.bytes(file), day.now());
    }

    /** The verdict, which changes nothing. */
    public MeasurementProtest judge(RaceDay day) {
        Boat remeasured = RegattaFile.stored(measured(day).rescored()).regatta().boats().stream()
                .filter(boat -> boat.id().equals(boatId))
                .findFirst()
                .orElseThrow();
        try {
            return MeasurementProtest.of(day.boat(boatId).ratings(), remeasured.ratings());
        } catch (Unscorable e) {
            throw new BadInput("certificate", Phrase.of("the old and the new one cannot be compared: {0}", e.phrase()));
        }
    }

    /** Those of the races and classes in which she has sailed on the certificate that was protested. */
    public Map<Race, List<RaceClass>> sailed(RaceDay day) {
        Boat boat = day.boat(boatId);
        Remeasurement measured = measured(day);
        List<Race> races = raceIds.isEmpty()
                ? day.regatta().races()
                : raceIds.stream().map(day::race).toList();
        List<RaceClass> named = classIds.stream().map(day::raceClass).toList();
        for (RaceClass raceClass : named) {
            if (!boat.sailsIn(raceClass)) {
                throw new BadInput("classes", Phrase.of("{0} does not sail {1}", boat.label(), raceClass.name()));
            }
        }
        Scoreboard scores = day.tracks().get().score(day.regatta());
        Map<Race, List<RaceClass>> sailed = new LinkedHashMap<>();
        for (Race race : races) {
            List<RaceClass> classes = day.regatta().classesOf(race, boat).stream()
                    .filter(each ->
                            (named.isEmpty() || named.contains(each)) && measured.isOnHerCertificate(race, each))
                    .filter(each -> cameTo(scores.race(race.id(), each.id()).standings()))
                    .toList();
            if (!classes.isEmpty()) {
                sailed.put(race, classes);
            }
        }
        return sailed;
    }

    /** A boat that has no tracker and no finish yet may be racing, so the officer's word for a race is taken. */
    private boolean cameTo(RaceStandings race) {
        return race.status() != RaceStandings.Status.SCHEDULED
                && race.rows().stream()
                        .anyMatch(row ->
                                row.boat().equals(boatId) && (!raceIds.isEmpty() || !Codes.DNC.equals(row.code())));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        return carryOut(day, changes -> where(day, changes));
    }

    /** The same with the penalty in no race, which is what the API's protest route does when it names none. */
    public Action inNoRace() {
        return day -> carryOut(day, changes -> {
            changes.warn(Phrase.of(
                    "No race was named, so {0} is given no penalty.",
                    day.boat(boatId).label()));
            return (race, raceClass) -> false;
        });
    }

    private Changes carryOut(RaceDay day, Function<Changes, BiPredicate<Race, RaceClass>> where) {
        MeasurementProtest protest = judge(day);
        if (!verdict.isEmpty() && !verdict.equals(Spelling.word(protest.verdict()))) {
            throw new Refusal(Phrase.of("her certificate has just been changed. Judge the protest again"));
        }
        Changes changes = new Changes(
                day,
                Phrase.of(
                        "Measurement protest against {0}: {1}", day.boat(boatId).label(), protest.findingPhrase()));
        Remeasurement measured = measured(day);
        JsonNode after = switch (protest.verdict()) {
            case DISMISSED -> day.file().document();
            case RESCORED -> measured.rescored();
            case PENALISED -> measured.penalised(where.apply(changes), protest.before2022());
            case DISQUALIFIED -> measured.disqualified(where.apply(changes));
        };
        changes.document().removeAll().setAll((ObjectNode) after);
        return changes;
    }

    private BiPredicate<Race, RaceClass> where(RaceDay day, Changes changes) {
        Map<Race, List<RaceClass>> sailed = sailed(day);
        sailed.forEach(day::requireOpen);
        if (sailed.isEmpty()) {
            changes.warn(Phrase.of(
                    "{0} has sailed no race on that certificate, so she is given no penalty.",
                    day.boat(boatId).label()));
        }
        return (race, raceClass) -> sailed.getOrDefault(race, List.of()).contains(raceClass);
    }
}
