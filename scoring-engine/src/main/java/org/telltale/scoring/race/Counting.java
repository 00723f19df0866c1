package org.telltale.scoring.race;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telltale.regatta.Scoring;
import org.telltale.standings.RaceStandings;
import org.telltale.words.Phrase;

/** Whether a class's race counts in its series (RRS 90.3(a)), and why one that was sailed does not. */
public record Counting(ClassRace classRace, Fleet.Snapshot snapshot, Ranking ranking) {
    public boolean counts() {
        if (snapshot.status() == RaceStandings.Status.SCHEDULED || classRace.scoring() instanceof Scoring.None) {
            return false;
        }
        Boolean chosen = classRace.race().role().counts();
        return chosen != null ? chosen : isScorable() && finishers().stream().anyMatch(this::isInTime);
    }

    List<Competitor> finishers() {
        return snapshot.boats().stream()
                .filter(boat -> boat.sailedTheCourse(classRace.rules()))
                .toList();
    }

    boolean isInTime(Competitor finisher) {
        Duration limit = classRace.race().timeLimit();
        return limit == null || requireNonNullElse(finisher.elapsedSeconds(), 0L) <= limit.toSeconds();
    }

    /** It is not if boats have finished that should have a place, and none has one. */
    private boolean isScorable() {
        List<Competitor> due =
                finishers().stream().filter(Competitor::keepsPlace).toList();
        return due.isEmpty() || due.stream().anyMatch(boat -> ranking.places().containsKey(boat.id()));
    }

    public Optional<Phrase> warning() {
        if (classRace.isUnsailed() && classRace.hasEnteredFinish()) {
            return Optional.of(
                    Phrase.of(
                            "This race was abandoned, so its finishes are not scored and it does not count in the series. If it was sailed again, set its new start."));
        }
        if (counts() && classRace.isResailedWithNoStart()) {
            return Optional.of(
                    Phrase.of(
                            "This race was called off and has no new start. Its finishes are taken to be those of a later start. Set that start."));
        }
        if (counts()
                || snapshot.status() == RaceStandings.Status.SCHEDULED
                || classRace.scoring() instanceof Scoring.None) {
            return Optional.empty();
        }
        if (classRace.race().role().counts() != null) {
            return Optional.of(Phrase.of("This race is set not to count in the series."));
        }
        if (finishers().isEmpty()) {
            return isOver()
                    ? Optional.of(
                            Phrase.of(
                                    "No boat sailed the course and finished, so the race does not count in the series (RRS 90.3(a))."))
                    : Optional.empty();
        }
        return Optional.of(
                isScorable()
                        ? Phrase.of(
                                "No boat finished within the time limit, so the race does not count in the series (RRS 90.3(a)).")
                        : Phrase.of("No finisher can be scored, so the race does not count in the series."));
    }

    /** With no trackers, one code makes a race look over while the other boats still race. */
    private boolean isOver() {
        Instant start = classRace.start();
        return snapshot.status() == RaceStandings.Status.FINISHED
                && (start == null
                        || snapshot.boats().stream().anyMatch(boat -> boat.lastSeen() != null)
                        || snapshot.boats().stream()
                                .noneMatch(boat -> boat.entered().code() == null)
                        || classRace.ruling().finalAt() != null);
    }
}
