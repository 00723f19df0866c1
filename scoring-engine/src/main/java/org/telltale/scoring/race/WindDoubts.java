package org.telltale.scoring.race;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telltale.alerts.TypedWind;
import org.telltale.legs.SailedCourse;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Scoring;
import org.telltale.standings.RaceStandings;
import org.telltale.tracks.Logbook;
import org.telltale.words.Phrase;

/** Warnings about a wind that a race's result rests on. A result that is final has had its legs accepted. */
public final class WindDoubts {
    private WindDoubts() {}

    public static List<Phrase> of(
            ClassRace classRace, Fleet.Snapshot snapshot, SailedCourse course, Logbook logbook, long timeMs) {
        Instant start = classRace.start();
        List<Phrase> warnings = new ArrayList<>();
        if (start == null
                || snapshot.status() == RaceStandings.Status.SCHEDULED
                || classRace.ruling().finalAt() != null) {
            return warnings;
        }
        boolean over = snapshot.status() == RaceStandings.Status.FINISHED;
        List<Leg> legs = course.legs();
        String inferred = IntStream.range(0, legs.size())
                .filter(index -> legs.get(index).windSource() == Leg.WindSource.INFERRED)
                .mapToObj(index -> String.valueOf(index + 1))
                .collect(Collectors.joining(", "));
        if (over
                && classRace.scoring() instanceof Scoring.Pcs
                && course.whole().type() == null
                && !inferred.isEmpty()) {
            warnings.add(Phrase.of(
                    "The wind's direction was not measured, but inferred from the tracks. Check it on these legs: {0}.",
                    inferred));
        }
        long lastFinishMs = start.toEpochMilli()
                + 1000
                        * snapshot.boats().stream()
                                .flatMap(boat -> Stream.ofNullable(boat.elapsedSeconds()))
                                .reduce(0L, Math::max);
        long untilMs = over ? Math.min(timeMs, lastFinishMs) : timeMs;
        if (!(classRace.scoring() instanceof Scoring.Scratch)) {
            TypedWind.between(logbook, classRace.sensors(), start.toEpochMilli(), untilMs).stream()
                    .filter(typed -> typed.differs() && !typed.withdrawn())
                    .findFirst()
                    .ifPresent(typed -> warnings.add(Phrase.of(
                            "A wind that was typed in {0} min after the start differs greatly from the sensors. Take it back if it is a slip.",
                            Math.round(Fleet.secondsBetween(start, typed.time()) / 60.0))));
        }
        return warnings;
    }
}
