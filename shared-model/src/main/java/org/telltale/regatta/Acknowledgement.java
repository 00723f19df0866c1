package org.telltale.regatta;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;

/**
 * An officer has seen every alert of one kind that a race had raised by a moment.
 *
 * @param alerts those of them that the sensors and limits no longer give, as they stood
 */
public record Acknowledgement(
        String raceId, AlertKind kind, Instant at, @Nullable String by, List<Kept> alerts) {
    public Acknowledgement(String raceId, AlertKind kind, Instant at, @Nullable String by) {
        this(raceId, kind, at, by, List.of());
    }

    /** An alert that is written down, because it can no longer be worked out. */
    public record Kept(
            String classId,
            @Nullable String sensor,
            Instant raisedAt,
            Instant clearedAt,
            Phrase message,
            List<Reading> readings) {}

    /** A mean wind that an alert rested on. */
    public record Reading(
            Instant from,
            Instant until,
            double speedKt,
            @Nullable Double directionDeg) {}
}
