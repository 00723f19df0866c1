package org.telltale.telemetry;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;

/**
 * What has been heard from one device.
 *
 * @param owner whom it last spoke for
 * @param heard null if it has never been reached
 * @param lastReading the time on the water of its newest fix or wind
 * @param problemPhrase why an instrument cannot be reached
 */
public record Contact(
        @Nullable String owner,
        @Nullable Instant heard,
        @Nullable Instant lastReading,
        @Nullable Double batteryPercent,
        @Nullable Double accuracyM,
        @Nullable Phrase problemPhrase,
        long stored,
        Map<Rejection, Long> rejections) {
    public static final Contact NONE = new Contact(null, null, null, null, null, 0, Map.of(), null);

    public Contact(
            @Nullable String owner,
            @Nullable Instant heard,
            @Nullable Instant lastReading,
            @Nullable Double batteryPercent,
            @Nullable Double accuracyM,
            long stored,
            Map<Rejection, Long> rejections,
            @Nullable String problem) {
        this(
                owner,
                heard,
                lastReading,
                batteryPercent,
                accuracyM,
                problem == null ? null : Phrase.plain(problem),
                stored,
                rejections);
    }

    public @Nullable String problem() {
        return problemPhrase == null ? null : problemPhrase.english();
    }

    public static Contact rejecting(Map<Rejection, Long> rejections) {
        return new Contact(null, null, null, null, null, 0, rejections, null);
    }

    /** Counts add up. Anything else holds until it is said again. */
    public Contact then(Contact later) {
        Map<Rejection, Long> all = rejections;
        if (!later.rejections.isEmpty()) {
            all = new EnumMap<>(Rejection.class);
            all.putAll(rejections);
            for (var reason : later.rejections.entrySet()) {
                all.merge(reason.getKey(), reason.getValue(), Long::sum);
            }
        }
        return new Contact(
                later.owner != null ? later.owner : owner,
                latest(heard, later.heard),
                latest(lastReading, later.lastReading),
                later.batteryPercent != null ? later.batteryPercent : batteryPercent,
                later.accuracyM != null ? later.accuracyM : accuracyM,
                later.problemPhrase != null || later.heard != null ? later.problemPhrase : problemPhrase,
                stored + later.stored,
                all);
    }

    private static @Nullable Instant latest(@Nullable Instant one, @Nullable Instant other) {
        return one == null || (other != null && other.isAfter(one)) ? other : one;
    }
}
