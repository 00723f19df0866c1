package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regattafile.BoatResults;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** A whole regatta that replaces the stored one, with the results that were entered since its last upload. */
public final class KeptResults {
    /** What becomes of a code, penalty or redress that was entered since. */
    public enum Rule {
        /** It goes if the file says something new about that boat. */
        UNLESS_CHANGED,
        /** It stays whatever the file says. */
        ALWAYS,
        /** It goes if the file has any result for that boat. */
        UNLESS_LISTED
    }

    private final RegattaFile stored;
    private final Rule rule;
    private final Set<Phrase> warnings = new LinkedHashSet<>();
    private final Set<Phrase> decisionsKept = new LinkedHashSet<>();
    private final Map<String, Set<String>> joined = new LinkedHashMap<>();
    private RegattaFile file;

    public KeptResults(RegattaFile uploaded, RegattaFile stored, Rule rule) {
        this.stored = stored;
        this.rule = rule;
        file = uploaded;
    }

    /**
     * Keeps what was entered for one boat in one race, in each class in which the file says nothing new of her.
     *
     * @param uploadedBefore what the last upload had in its place
     */
    public void keep(String raceId, String boatId, List<JsonNode> uploadedBefore) {
        List<JsonNode> entered = stored.resultsOf(raceId, boatId);
        if (!file.regatta().isEntered(raceId, boatId)) {
            warnings.add(Phrase.of(
                    "The result of {0} in {1} is dropped, as this file does not enter her in that race.",
                    boatId, raceId));
            return;
        }
        Race race = file.regatta().race(raceId).orElseThrow();
        Boat boat = file.regatta().boats().stream()
                .filter(each -> each.id().equals(boatId))
                .findFirst()
                .orElseThrow();
        List<RaceClass> classes = file.regatta().classesOf(race, boat);
        entered.stream()
                .flatMap(result -> result.path("classes").valueStream())
                .map(id -> id.asText().strip())
                .filter(id -> classes.stream().noneMatch(each -> each.id().equals(id)))
                .forEach(id -> warnings.add(Phrase.of(
                        "The result of {0} in {1} is dropped, as this file does not enter her in that race.",
                        boatId, raceId + ", " + id)));
        BoatResults hers = new BoatResults(classes, file.resultsOf(raceId, boatId));
        BoatResults old = new BoatResults(classes, uploadedBefore);
        BoatResults since = new BoatResults(classes, entered);
        for (RaceClass raceClass : classes) {
            List<JsonNode> now = hers.in(raceClass.id());
            List<JsonNode> kept = since.in(raceClass.id());
            ObjectNode decision = Decisions.of(kept);
            boolean decided = Decisions.stands(decision)
                    && !decision.equals(Decisions.of(old.in(raceClass.id())))
                    && !Decisions.agree(decision, Decisions.of(now));
            if (decided && rule == Rule.ALWAYS) {
                decisionsKept.add(Decisions.kept(boat.label(), race.name(), decision, Decisions.of(now)));
            }
            if (now.isEmpty() || (now.equals(old.in(raceClass.id())) && !(decided && rule == Rule.UNLESS_LISTED))) {
                now.clear();
                now.addAll(kept);
            } else if (decided && rule == Rule.ALWAYS) {
                Decisions.set(now, boatId, decision);
            } else {
                continue;
            }
            joined.computeIfAbsent(raceId, id -> new LinkedHashSet<>()).add(boatId);
        }
        if (joined.getOrDefault(raceId, Set.of()).contains(boatId)) {
            file = file.replacing(raceId, boatId, hers.written());
        }
    }

    /** Its {@code resultsEntered} are the boats that still have something which the file lacks. */
    public Imported finished() {
        try {
            file.check();
        } catch (BadInput e) {
            throw new BadInput("a result that was entered earlier does not fit this file", e.phrase());
        }
        List<Phrase> all = new ArrayList<>(warnings);
        all.addAll(decisionsKept);
        file.regatta().races().forEach(race -> warnOfStarts(race, all));
        return new Imported(file, joined, all, List.of(), decisionsKept.size());
    }

    private void warnOfStarts(Race race, Collection<Phrase> all) {
        Race was = stored.regatta().race(race.id()).orElse(null);
        if (was == null) {
            return;
        }
        for (RaceClass raceClass : file.regatta().classes()) {
            if (race.isSailedBy(raceClass)
                    && race.startOf(raceClass) != null
                    && !Objects.equals(was.startOf(raceClass), race.startOf(raceClass))
                    && was.conduct().calledOff().stream()
                            .map(off -> off.starts().get(raceClass.id()))
                            .toList()
                            .contains(race.startOf(raceClass))) {
                all.add(Phrase.of(
                        "This file brings back a start that was called off: {0}.",
                        race.name() + ", " + raceClass.name()));
            }
        }
    }
}
