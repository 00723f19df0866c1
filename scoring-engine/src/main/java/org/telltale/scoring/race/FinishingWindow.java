package org.telltale.scoring.race;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telltale.regatta.CodeRule;
import org.telltale.regatta.Codes;
import org.telltale.regatta.Result;
import org.telltale.regatta.SeriesRules;

/** Boats that finish too long after the first are scored TLE. */
final class FinishingWindow {
    private FinishingWindow() {}

    /** A boat that is still racing is TLE once it closes. A penalty on her place does not save her, and any other code stands. */
    static void close(ClassRace classRace, List<Competitor> boats, long timeMs) {
        Duration window = classRace.finishingWindow();
        Optional<Long> first = boats.stream()
                .filter(boat -> boat.sailedTheCourse(classRace.rules()))
                .flatMap(boat -> Stream.ofNullable(boat.elapsedSeconds()))
                .min(Long::compare);
        if (window == null || first.isEmpty()) {
            return;
        }
        long lastSecond = first.get() + window.toSeconds();
        Instant start = classRace.start();
        boolean closed = start != null && timeMs > start.plusSeconds(lastSecond).toEpochMilli();
        boats.replaceAll(boat -> {
            boolean late = boat.elapsedSeconds() != null
                    ? boat.elapsedSeconds() > lastSecond
                    : closed && boat.status().isProjected();
            return late && isScoredByPlace(boat.entered(), classRace.rules())
                    ? boat.recoded(Codes.TLE, classRace.rules())
                    : boat;
        });
    }

    private static boolean isScoredByPlace(Result entered, SeriesRules rules) {
        return entered.code() == null
                || (rules.rule(entered.code()).score() == CodeRule.Score.PLACE
                        && entered.points() == null
                        && entered.redress() == null);
    }
}
