package org.telltale.regattafile;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Tracker;
import org.telltale.regatta.Tracking;
import org.telltale.words.Phrase;

/** The keys and MMSIs of a regatta file. No complaint quotes a key. */
final class TrackingReader {
    static final Map<Tracker.Kind, String> LISTS = new EnumMap<>(
            Map.of(Tracker.Kind.BOAT, "boats", Tracker.Kind.MARK, "marks", Tracker.Kind.SENSOR, "windSensors"));

    private TrackingReader() {}

    static void eachOwner(Field file, BiConsumer<Tracker.Owner, Field> visit) {
        LISTS.forEach((kind, list) -> file.get(list)
                .list(owner -> owner)
                .forEach(owner ->
                        visit.accept(new Tracker.Owner(kind, owner.get("id").id()), owner)));
    }

    static Tracking read(Field file, ZoneId zone) {
        List<Tracker> trackers = new ArrayList<>();
        Map<Integer, String> byMmsi = new HashMap<>();
        eachOwner(file, (owner, fields) -> {
            entries(fields).forEach(entry -> trackers.add(tracker(entry, owner, zone)));
            if (owner.kind() != Tracker.Kind.SENSOR && !fields.get("mmsi").isAbsent()) {
                byMmsi.put(mmsi(fields.get("mmsi")), owner.id());
            }
        });
        return new Tracking(
                trackers,
                byMmsi,
                file.get("trackerShowsPlace").flag(),
                Set.copyOf(file.get("withdrawnWind").list(time -> time.time(zone))));
    }

    static List<Field> entries(Field owner) {
        Field trackers = owner.get("trackers");
        if (!trackers.isAbsent() && !trackers.node().isArray()) {
            throw trackers.fault("expected a list of keys");
        }
        return trackers.list(entry -> entry);
    }

    static Tracker tracker(Field entry, Tracker.Owner owner, ZoneId zone) {
        if (!entry.node().isObject()) {
            return new Tracker(entry.id(), owner, null, null, false);
        }
        entry.object("key", "from", "until", "revoked", "changed");
        return new Tracker(
                entry.get("key").id(),
                owner,
                entry.get("from").orNull(time -> time.time(zone)),
                entry.get("until").orNull(time -> time.time(zone)),
                entry.get("revoked").flag());
    }

    private static int mmsi(Field mmsi) {
        String digits = mmsi.text().replace(" ", "");
        if (!digits.matches("[1-9][0-9]{8}")) {
            throw mmsi.fault(Phrase.of("\"{0}\" is not an MMSI, which has nine digits", BadInput.excerpt(mmsi.text())));
        }
        return Integer.parseInt(digits);
    }

    /** A device is in one place at a time. */
    static void check(Field file, ZoneId zone) {
        Map<String, Map<Tracker, String>> spells = new HashMap<>();
        Map<Integer, String> transponders = new HashMap<>();
        eachOwner(file, (owner, fields) -> {
            for (Field entry : entries(fields)) {
                Tracker spell = tracker(entry, owner, zone);
                if (spell.untilMs() <= spell.fromMs()) {
                    throw entry.get("until").fault("is not after \"from\"");
                }
                Map<Tracker, String> others = spells.computeIfAbsent(spell.key(), key -> new LinkedHashMap<>());
                others.forEach((other, place) -> {
                    if (!other.owner().equals(owner)
                            && other.fromMs() < spell.untilMs()
                            && spell.fromMs() < other.untilMs()) {
                        throw entry.fault("this key already belongs to " + place
                                + ". A lent one needs \"until\" there and \"from\" here");
                    }
                });
                others.put(spell, fields.path());
            }
            Field mmsi = fields.get("mmsi");
            String first = mmsi.isAbsent() ? null : transponders.putIfAbsent(mmsi(mmsi), fields.path());
            if (first != null) {
                throw mmsi.fault(Phrase.of("is already the MMSI of {0}", first));
            }
        });
    }
}
