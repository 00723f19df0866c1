package org.telltale.scoring.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.ScoringWind;
import org.telltale.standings.RaceStandings;
import org.telltale.words.Phrase;

/** The scoring wind of a race that is over. Once its result is final the wind stands, unless the winner's certificate is replaced (ORC 402.11). */
public record FinalWind(ClassRace classRace, Fleet.Snapshot snapshot) {
    private Optional<Scoring.Pcs> onBestBoatsWind() {
        return classRace.scoring() instanceof Scoring.Pcs pcs
                        && pcs.wind() instanceof ScoringWind.BestBoat
                        && snapshot.status() == RaceStandings.Status.FINISHED
                ? Optional.of(pcs)
                : Optional.empty();
    }

    public Scoring scoring() {
        Conduct.HeldWind held = classRace.ruling().heldWind();
        return held == null || isRemeasured(held)
                ? classRace.scoring()
                : onBestBoatsWind()
                        .<Scoring>map(pcs -> new Scoring.Pcs(
                                new ScoringWind.Fixed(held.speedKt(), true),
                                pcs.roundOnce(),
                                pcs.asTimeOnTime(),
                                pcs.scratchBoat()))
                        .orElse(classRace.scoring());
    }

    private boolean isRemeasured(Conduct.HeldWind held) {
        return !held.certificate().isEmpty()
                && snapshot.boats().stream()
                        .anyMatch(boat -> boat.id().equals(held.winner())
                                && !boat.entry().ratings().digestOfCertificate().equals(held.certificate()));
    }

    public Conduct.@Nullable HeldWind toHold(Ranking ranking) {
        Double windKt = ranking.corrections().scoringWindKt();
        return windKt == null || onBestBoatsWind().isEmpty()
                ? null
                : snapshot.boats().stream()
                        .filter(boat -> Objects.equals(ranking.places().get(boat.id()), 1))
                        .findFirst()
                        .map(winner -> new Conduct.HeldWind(
                                windKt, winner.id(), winner.entry().ratings().digestOfCertificate()))
                        .orElse(null);
    }

    public List<Phrase> warnings(Ranking ranking) {
        List<Phrase> warnings = new ArrayList<>();
        Conduct.HeldWind held = classRace.ruling().heldWind();
        if (held != null && isRemeasured(held)) {
            warnings.add(Phrase.of(
                    "The winner's certificate has been replaced, so the scoring wind is found again (ORC 402.11)."));
        }
        if (held != null && !isRemeasured(held) && classRace.ruling().finalAt() == null) {
            warnings.add(Phrase.of("This result has been final, so its scoring wind still stands (ORC 402.11)."));
        }
        List<Boolean> atTheLowest = snapshot.boats().stream()
                .flatMap(boat -> Stream.ofNullable(ranking.split(boat.id()).impliedWindKt())
                        .map(windKt -> boat.entry().lowestWindKt().equals(Optional.of(windKt))))
                .toList();
        if (!atTheLowest.isEmpty() && !atTheLowest.contains(false)) {
            warnings.add(Phrase.of(
                    "The race was sailed in less wind than the certificates' lowest, so the handicap is unsound."));
        }
        return warnings;
    }
}
