package org.telltale.regattafile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.Spelling;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Tracker;
import org.telltale.words.Phrase;

/** Issues, moves and revokes the keys of a regatta file. Each entry that it writes says when, in {@code changed}. */
public final class KeyRing {
    /** No look-alikes, as older apps have it typed in. Sixteen of them are 79 bits. */
    private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    public static final int KEY_LENGTH = 16;
    private static final Duration CLOCK_ERROR = Duration.ofMinutes(5);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final ObjectNode document;
    private final ZoneId zone;
    private final Map<Tracker.Owner, String> names;
    private final Map<Tracker.Owner, ObjectNode> owners = new LinkedHashMap<>();

    public KeyRing(RegattaFile file) {
        document = (ObjectNode) file.document();
        zone = file.regatta().timeZone();
        names = file.regatta().owners();
        TrackingReader.eachOwner(
                Field.root(document), (owner, fields) -> owners.put(owner, (ObjectNode) fields.node()));
    }

    private record Entry(Tracker spell, @Nullable Instant changed) {}

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        owners.forEach((owner, fields) -> TrackingReader.entries(Field.root(fields))
                .forEach(entry -> entries.add(new Entry(
                        TrackingReader.tracker(entry, owner, zone),
                        entry.node().isObject() ? entry.get("changed").orNull(time -> time.time(zone)) : null))));
        return entries;
    }

    public RegattaFile file() {
        return RegattaFile.read(document, "");
    }

    /** The boat, mark or sensor that a request names. */
    public Optional<Tracker.Owner> named(Field request) {
        List<Tracker.Owner> named = new ArrayList<>();
        for (Tracker.Kind kind : Tracker.Kind.values()) {
            Field id = request.get(Spelling.word(kind));
            if (!id.isAbsent()) {
                Tracker.Owner owner = new Tracker.Owner(kind, id.id());
                if (!owners.containsKey(owner)) {
                    List<String> known = owners.keySet().stream()
                            .filter(other -> other.kind() == kind)
                            .map(Tracker.Owner::id)
                            .toList();
                    throw id.fault(Spelling.noSuch(owner.id(), known, Spelling.word(kind)));
                }
                named.add(owner);
            }
        }
        if (named.size() > 1) {
            throw request.fault("name one boat, mark or sensor");
        }
        return named.stream().findFirst();
    }

    /** Those who have no tracker that they can go on using. */
    public List<Tracker.Owner> keyless() {
        Set<Tracker.Owner> keyed = entries().stream()
                .map(Entry::spell)
                .filter(spell -> !spell.revoked() && spell.until() == null)
                .map(Tracker::owner)
                .collect(Collectors.toSet());
        return owners.keySet().stream().filter(owner -> !keyed.contains(owner)).toList();
    }

    public Tracker issue(Tracker.Owner owner, Instant now) {
        String key = RANDOM.ints(KEY_LENGTH, 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining());
        Tracker tracker = new Tracker(key, owner, null, null, false);
        write(tracker, now);
        return tracker;
    }

    /** Its fixes stay. */
    public void revoke(List<Tracker> spells, Instant now) {
        erase(spells.get(0).key());
        spells.forEach(spell -> write(new Tracker(spell.key(), spell.owner(), spell.from(), spell.until(), true), now));
    }

    /** Replaces whatever was said of it from that time on. With no owner, it has gone ashore. */
    public void move(List<Tracker> spells, Tracker.@Nullable Owner owner, Instant from, Instant now) {
        if (from.isAfter(now.plus(CLOCK_ERROR))) {
            throw new BadInput("from", Phrase.of("that is in the future. Enter the move once the tracker has moved"));
        }
        Tracker first = spells.get(0);
        List<Tracker> moved = new ArrayList<>();
        for (Tracker spell : spells) {
            if (spell.fromMs() < from.toEpochMilli()) {
                Instant until = spell.covers(from.toEpochMilli()) ? from : spell.until();
                moved.add(new Tracker(spell.key(), spell.owner(), spell.from(), until, spell.revoked()));
            }
        }
        if (owner != null) {
            moved.add(new Tracker(first.key(), owner, from, null, first.revoked()));
        } else if (moved.isEmpty()) {
            throw new BadInput("from", Phrase.of("the tracker was on no boat before then. Revoke its key instead"));
        }
        erase(first.key());
        moved.forEach(spell -> write(spell, now));
    }

    /**
     * An old copy of the file must neither lose a key that was issued since, nor bring back one that was revoked.
     *
     * @return the names of those whose keys go, because this file does not have them
     */
    public Set<String> keepNewer(KeyRing stored) {
        List<Entry> own = entries();
        Map<String, Instant> known = new HashMap<>();
        own.stream()
                .filter(entry -> entry.changed != null)
                .forEach(entry -> known.put(entry.spell.key(), entry.changed));
        Set<String> erased = new HashSet<>();
        Set<String> gone = new LinkedHashSet<>();
        for (Entry entry : stored.entries()) {
            Tracker spell = entry.spell;
            if (entry.changed != null && entry.changed.isAfter(known.getOrDefault(spell.key(), Instant.MIN))) {
                if (erased.add(spell.key())) {
                    erase(spell.key());
                }
                String name = requireNonNull(stored.names.get(spell.owner()));
                Tracker.Owner owner =
                        owners.containsKey(spell.owner()) ? spell.owner() : renamed(spell, name, own, stored);
                if (owner != null) {
                    write(new Tracker(spell.key(), owner, spell.from(), spell.until(), spell.revoked()), entry.changed);
                } else if (!spell.revoked()) {
                    gone.add(name);
                }
            }
        }
        return gone;
    }

    /** One with a new id is known by her name or by her key. */
    private Tracker.@Nullable Owner renamed(Tracker spell, String name, List<Entry> own, KeyRing stored) {
        List<Tracker.Owner> alike = owners.keySet().stream()
                .filter(owner -> owner.kind() == spell.owner().kind() && !stored.owners.containsKey(owner))
                .filter(owner -> name.equals(names.get(owner))
                        || own.stream()
                                .anyMatch(entry -> entry.spell.owner().equals(owner)
                                        && entry.spell.key().equals(spell.key())))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private void erase(String key) {
        for (ObjectNode owner : owners.values()) {
            if (owner.get("trackers") instanceof ArrayNode entries) {
                entries.removeIf(entry -> (entry.isObject() ? entry.path("key") : entry)
                        .asText()
                        .strip()
                        .equals(key));
            }
        }
    }

    private void write(Tracker spell, Instant changed) {
        ObjectNode entry = requireNonNull(owners.get(spell.owner()))
                .withArrayProperty("trackers")
                .addObject()
                .put("key", spell.key());
        if (spell.from() != null) {
            entry.put("from", Times.format(spell.from(), zone));
        }
        if (spell.until() != null) {
            entry.put("until", Times.format(spell.until(), zone));
        }
        if (spell.revoked()) {
            entry.put("revoked", true);
        }
        entry.put("changed", Times.format(changed.truncatedTo(ChronoUnit.MILLIS), zone));
    }
}
