package org.telltale.standings;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Acknowledgement;
import org.telltale.regatta.AlertKind;
import org.telltale.words.Phrase;

/**
 * Advice to the race committee, which alone decides.
 *
 * @param sensor the one that is silent
 * @param readings the means behind it
 */
public record Alert(
        String raceId,
        String classId,
        AlertKind kind,
        @Nullable String sensor,
        Instant raisedAt,
        @Nullable Instant clearedAt,
        Phrase messagePhrase,
        List<Mean> readings,
        @Nullable Acknowledgement acknowledged) {

    public Alert(
            String raceId,
            String classId,
            AlertKind kind,
            @Nullable String sensor,
            Instant raisedAt,
            @Nullable Instant clearedAt,
            String message,
            List<Mean> readings,
            @Nullable Acknowledgement acknowledged) {
        this(raceId, classId, kind, sensor, raisedAt, clearedAt, Phrase.plain(message), readings, acknowledged);
    }

    public String message() {
        return messagePhrase.english();
    }

    /** The wind over a time, brought to 5 m above the water. */
    public record Mean(
            Instant from,
            Instant until,
            double speedKt,
            @Nullable Double directionDeg) {}

    public Alert withFirstOf(List<Acknowledgement> all) {
        return new Alert(
                raceId,
                classId,
                kind,
                sensor,
                raisedAt,
                clearedAt,
                messagePhrase,
                readings,
                all.stream()
                        .filter(each -> each.raceId().equals(raceId)
                                && each.kind() == kind
                                && !each.at().isBefore(raisedAt))
                        .min(Comparator.comparing(Acknowledgement::at))
                        .orElse(null));
    }
}
