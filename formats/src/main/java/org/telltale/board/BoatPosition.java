package org.telltale.board;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.standings.Chart;

/** A boat's last fix, with her course and speed over the ground where two fixes give them. */
public record BoatPosition(
        double lat,
        double lon,
        OffsetDateTime time,
        @Nullable Double courseDeg,
        @Nullable Double speedKt) {
    /** By boat. */
    public static Map<String, BoatPosition> of(Map<String, Chart.Sighting> boats, ZoneId zone) {
        Map<String, BoatPosition> positions = new LinkedHashMap<>();
        boats.forEach((id, seen) -> positions.put(
                id,
                new BoatPosition(
                        Shown.rounded(seen.position().lat(), 6),
                        Shown.rounded(seen.position().lon(), 6),
                        Shown.time(seen.time(), zone),
                        Shown.roundedOrNull(seen.courseDeg(), 0),
                        Shown.roundedOrNull(seen.speedKt(), 1))));
        return positions;
    }
}
