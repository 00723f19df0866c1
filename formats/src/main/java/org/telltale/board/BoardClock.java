package org.telltale.board;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The time of a regatta whose clock is driven by a demo or a replay. Null stands for the wall clock. */
public record BoardClock(@Nullable OffsetDateTime time) {
    public static BoardClock of(@Nullable Instant driven, ZoneId zone) {
        return new BoardClock(Shown.timeOrNull(driven, zone));
    }
}
