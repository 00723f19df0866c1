package org.telltale.alerts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.telltale.regatta.Acknowledgement;
import org.telltale.standings.Alert;

/** A regatta's alerts: those that its readings and limits give, and the acknowledged ones that were written down. */
public final class AlertRecord {
    private AlertRecord() {}

    /** In the order raised. The predicate says whether a class, the second id, still sails a race, the first. */
    public static List<Alert> of(
            List<Alert> workedOut, List<Acknowledgement> seen, BiPredicate<String, String> sails, long timeMs) {
        List<Alert> kept = seen.stream()
                .flatMap(each -> each.alerts().stream().map(alert -> alert(each, alert, timeMs)))
                .filter(alert -> sails.test(alert.raceId(), alert.classId())
                        && alert.raisedAt().toEpochMilli() <= timeMs)
                .toList();
        List<Alert> all = new ArrayList<>(kept);
        workedOut.stream()
                .filter(alert -> kept.stream().noneMatch(written -> covers(written, alert)))
                .forEach(alert -> all.add(alert.withFirstOf(seen)));
        all.sort(Comparator.comparing(Alert::raisedAt));
        return all;
    }

    /** The same weather, judged again by other limits, is not a second alert. */
    private static boolean covers(Alert written, Alert alert) {
        Instant until = written.clearedAt();
        Instant cleared = alert.clearedAt();
        return written.raceId().equals(alert.raceId())
                && written.classId().equals(alert.classId())
                && written.kind() == alert.kind()
                && Objects.equals(written.sensor(), alert.sensor())
                && !alert.raisedAt().isBefore(written.raisedAt())
                && (until == null || (cleared != null && !cleared.isAfter(until)));
    }

    private static Alert alert(Acknowledgement seen, Acknowledgement.Kept kept, long timeMs) {
        return new Alert(
                seen.raceId(),
                kept.classId(),
                seen.kind(),
                kept.sensor(),
                kept.raisedAt(),
                kept.clearedAt().toEpochMilli() <= timeMs ? kept.clearedAt() : null,
                kept.message(),
                kept.readings().stream()
                        .map(mean -> new Alert.Mean(mean.from(), mean.until(), mean.speedKt(), mean.directionDeg()))
                        .toList(),
                seen);
    }
}
