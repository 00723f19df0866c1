package org.telltale.regatta;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which device speaks for whom.
 *
 * @param byMmsi the boat or mark that carries each AIS transponder
 * @param showsPlace whether a boat's own tracker may show her place: it can be outside help under RRS 41
 * @param withdrawnWind the times of the typed wind readings that the committee has taken back
 */
public record Tracking(
        List<Tracker> trackers, Map<Integer, String> byMmsi, boolean showsPlace, Set<Instant> withdrawnWind) {
    /** With no reading taken back. */
    public Tracking(List<Tracker> trackers, Map<Integer, String> byMmsi, boolean showsPlace) {
        this(trackers, byMmsi, showsPlace, Set.of());
    }

    /** Each device's spells, in the order of the regatta file. */
    public Map<String, List<Tracker>> byDevice() {
        return trackers.stream()
                .collect(Collectors.groupingBy(Tracker::device, LinkedHashMap::new, Collectors.toList()));
    }
}
