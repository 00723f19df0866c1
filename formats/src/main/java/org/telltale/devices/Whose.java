package org.telltale.devices;

import java.time.Instant;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Spelling;
import org.telltale.regatta.Regatta;
import org.telltale.regatta.Tracker;
import org.telltale.words.Phrase;

/**
 * Whose data a device carries.
 *
 * @param position the boat or mark that it is aboard
 * @param wind the sensor that its wind counts as
 * @param ais whether the vessels that it hears are matched by MMSI
 */
public record Whose(@Nullable String position, @Nullable String wind, boolean ais) {
    /** A lent tracker's reading goes by its own time. A fix from ashore is stored all the same, in case that was a slip. */
    public static Whose at(List<Tracker> spells, long timeMs) {
        Tracker nearest = spells.size() == 1 ? spells.get(0) : Tracker.current(spells, Instant.ofEpochMilli(timeMs));
        return nearest.owner().kind() != Tracker.Kind.SENSOR
                ? new Whose(nearest.owner().id(), null, false)
                : new Whose(null, nearest.covers(timeMs) ? nearest.owner().id() : null, false);
    }

    public boolean claims(Reading reading) {
        return reading instanceof Reading.Place place
                ? (place.mmsi() == Reading.OWN ? position != null : ais)
                : wind != null;
    }

    /** Without a boat, mark or sensor that the regatta does not have. */
    public Whose knownIn(Regatta regatta) {
        return new Whose(
                regatta.trackedIds().contains(position) ? position : null,
                regatta.sensorIds().contains(wind) ? wind : null,
                ais);
    }

    /** The complaint about such a one. */
    public @Nullable Phrase complaintIn(Regatta regatta) {
        Whose known = knownIn(regatta);
        if (position != null && known.position == null) {
            return Phrase.of(
                    "{0}: {1}",
                    "position", Spelling.noSuch(position, new TreeSet<>(regatta.trackedIds()), "boat or mark"));
        }
        return wind != null && known.wind == null
                ? Phrase.of(
                        "{0}: {1}", "wind", Spelling.noSuch(wind, new TreeSet<>(regatta.sensorIds()), "wind sensor"))
                : null;
    }

    /** The same in English. */
    public @Nullable String faultIn(Regatta regatta) {
        Phrase complaint = complaintIn(regatta);
        return complaint == null ? null : complaint.english();
    }
}
