package org.telltale.tracks;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Tracking;
import org.telltale.regatta.WindSensor;
import org.telltale.standings.Chart;
import org.telltale.telemetry.Contact;
import org.telltale.telemetry.Rejection;
import org.telltale.telemetry.Telemetry;
import org.telltale.telemetry.Telemetry.Fix;
import org.telltale.telemetry.Telemetry.WindReading;

/** Every fix and wind reading of one regatta. */
public final class Logbook {
    private final Map<String, MergedTrack> tracks = new HashMap<>();
    private final Map<String, WindLog> sensors = new TreeMap<>();
    private final Map<String, Long> changedFromMs = new HashMap<>();
    private @Nullable Tracking entered;
    private MovedTrackers moved = MovedTrackers.NONE;
    private long latestMs = Long.MIN_VALUE;

    public void add(Telemetry row) {
        latestMs = Math.max(latestMs, row.timeMs());
        if (row instanceof Fix fix) {
            String owner = moved.ownerOf(fix);
            MergedTrack merged = merged(owner);
            if (merged.add(fix) && merged.isEarliestNews(fix.timeMs())) {
                changed(owner, fix.timeMs());
            }
        } else if (row instanceof WindReading wind) {
            WindLog log = sensor(wind.id());
            log.changedAt(wind.timeMs());
            if (log.add(wind.timeMs(), wind.speedCentiKt(), wind.directionCentiDeg())) {
                changed(wind.id(), wind.timeMs());
            }
        }
    }

    private void changed(String id, long timeMs) {
        changedFromMs.merge(id, timeMs, Math::min);
    }

    /** Hands over, by boat, mark or sensor, the earliest moment that has changed since the last call. */
    public void takeChanges(BiConsumer<String, Long> changedFrom) {
        changedFromMs.forEach(changedFrom);
        changedFromMs.keySet().forEach(id -> Optional.ofNullable(tracks.get(id)).ifPresent(MergedTrack::forgetNews));
        changedFromMs.clear();
    }

    /** Gives each lent tracker's fixes to the boat that carried it at the time. */
    public void enter(Tracking tracking) {
        if (tracking.equals(entered)) {
            return;
        }
        entered = tracking;
        MovedTrackers before = moved;
        moved = MovedTrackers.of(tracking);
        for (String device : moved.differingFrom(before)) {
            withdraw(device).stream()
                    .sorted(Comparator.comparingLong(Fix::timeMs))
                    .forEach(this::add);
        }
    }

    /** Takes out a device's fixes, and returns them as they were stored. */
    public List<Fix> withdraw(String device) {
        List<Fix> fixes = new ArrayList<>();
        tracks.forEach((owner, merged) -> {
            for (Fix fix : merged.remove(device)) {
                fixes.add(fix);
                changed(owner, fix.timeMs());
            }
        });
        return fixes;
    }

    /** Good until the next row is added. */
    public Track track(String id) {
        return merged(id).track();
    }

    /** The same at any later time, with no search. */
    public Supplier<Track> trackOf(String id) {
        return merged(id)::track;
    }

    private MergedTrack merged(String id) {
        return tracks.computeIfAbsent(id, key -> new MergedTrack());
    }

    public WindLog sensor(String id) {
        return sensors.computeIfAbsent(id, key -> new WindLog());
    }

    public long latestMs() {
        return latestMs;
    }

    /** The sensors' mean over a time, each sensor counting once. The direction is a vector mean, so 350° and 10° give 0°. */
    public Optional<Chart.Wind> meanWind(List<WindSensor> of, long fromMs, long untilMs) {
        List<WindLog.Mean> means = of.stream()
                .flatMap(sensor -> sensor(sensor.id()).mean(fromMs, untilMs).stream())
                .toList();
        if (means.isEmpty()) {
            return Optional.empty();
        }
        double speedKt = means.stream().mapToDouble(WindLog.Mean::speedKt).sum() / means.size();
        Double directionDeg = means.stream()
                .flatMap(mean -> Stream.ofNullable(mean.from()))
                .reduce(Offset::plus)
                .map(sum -> Compass.toTenth(sum.bearingDeg()))
                .orElse(null);
        return Optional.of(new Chart.Wind(Instant.ofEpochMilli(fromMs), Math.round(speedKt * 10) / 10.0, directionDeg));
    }

    /** By device, the stored fixes that count for nothing. That shows only beside its other fixes. */
    public Map<String, Contact> spoilt() {
        Map<String, Contact> spoilt = new HashMap<>();
        tracks.forEach((owner, merged) -> merged.sources()
                .forEach((source, track) -> spoilt.merge(
                        source.device(),
                        Contact.rejecting(
                                owner.equals(MovedTrackers.ASHORE)
                                        ? Map.of(Rejection.UNCLAIMED, (long) track.size())
                                        : Map.of(Rejection.REPEAT, track.repeats(), Rejection.WILD, track.wildFixes())),
                        Contact::then)));
        return spoilt;
    }

    /** Of all that have rows. */
    public List<String> ids() {
        return Stream.concat(tracks.keySet().stream(), sensors.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** By time. A fix names its device only where that decides whether it is in a track. */
    public Stream<Telemetry> rows(String id) {
        return Stream.concat(
                Stream.ofNullable(tracks.get(id)).flatMap(merged -> fixes(id, merged)),
                Stream.ofNullable(sensors.get(id)).flatMap(wind -> wind.readings(id)));
    }

    private static Stream<Fix> fixes(String owner, MergedTrack merged) {
        boolean ashore = owner.equals(MovedTrackers.ASHORE);
        if (!ashore && merged.sources().size() == 1) {
            return merged.track().fixes(owner, "");
        }
        return merged.sources().entrySet().stream()
                .flatMap(source -> source.getValue()
                        .fixes(
                                ashore ? source.getKey().storedAs() : owner,
                                source.getKey().device()))
                .sorted(Comparator.comparing(Fix::id).thenComparingLong(Fix::timeMs));
    }
}
