package org.telltale.board;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.PhraseJson;
import org.telltale.regatta.Acknowledgement;
import org.telltale.regatta.AlertKind;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/** An alert, with who has seen it. {@link Alert} says what each value means. */
public record AlertLine(
        String race,
        @JsonProperty("class") String classId,
        AlertKind kind,
        @Nullable String sensor,
        OffsetDateTime raisedAt,
        @Nullable OffsetDateTime clearedAt,
        String message,
        @JsonInclude(NON_NULL) @Nullable Phrase messagePhrase,
        @Nullable OffsetDateTime acknowledgedAt,
        @Nullable String acknowledgedBy,
        List<MeanWind> readings) {

    public record MeanWind(
            OffsetDateTime from,
            OffsetDateTime until,
            double speedKt,
            @Nullable Double directionDeg) {
        public static MeanWind of(Alert.Mean mean, ZoneId zone) {
            return new MeanWind(
                    Shown.time(mean.from(), zone), Shown.time(mean.until(), zone), mean.speedKt(), mean.directionDeg());
        }
    }

    public static List<AlertLine> of(List<Alert> alerts, ZoneId zone) {
        return alerts.stream().map(alert -> line(alert, zone)).toList();
    }

    private static AlertLine line(Alert alert, ZoneId zone) {
        Acknowledgement seen = alert.acknowledged();
        return new AlertLine(
                alert.raceId(),
                alert.classId(),
                alert.kind(),
                alert.sensor(),
                Shown.time(alert.raisedAt(), zone),
                Shown.timeOrNull(alert.clearedAt(), zone),
                alert.message(),
                PhraseJson.ifNeeded(alert.messagePhrase()),
                seen == null ? null : Shown.time(seen.at(), zone),
                seen == null ? null : seen.by(),
                alert.readings().stream().map(mean -> MeanWind.of(mean, zone)).toList());
    }
}
