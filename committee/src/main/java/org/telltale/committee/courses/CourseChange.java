package org.telltale.committee.courses;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Position;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Waypoint;
import org.telltale.words.Phrase;

/**
 * New positions for marks, a new order of the marks, or both. Each class keeps the legs before the first one that the officer
 * names for it, and no figure that was typed or accepted for the old course outlives it.
 *
 * @param positions by the id of a mark that is in the file
 * @param order the new waypoints as the file holds them, or null to keep the old ones
 */
record CourseChange(
        Race race,
        Map<String, Position> positions,
        @Nullable JsonNode order,
        FirstLegs firstLegs) {
    private static final int NONE = FirstLegs.NONE;
    private static final List<String> GEOMETRY = List.of("distanceNm", "bearingDeg");

    void write(RaceDay day, Changes changes) {
        firstLegs.requireKnown(day, race);
        int reordered = firstReorderedLeg();
        boolean onTheCourse = IntStream.range(0, waypoints().size()).anyMatch(this::isMoved);
        String moveId = MarkMoves.freeId(day, firstLegs.id());
        boolean signalled = false;
        List<Phrase> corrections = new ArrayList<>();
        for (RaceClass raceClass : Afloat.classes(day, race)) {
            // A class that finishes at a mark before the first new leg never sails the new order.
            int sails = requireNonNullElse(race.conduct().ruling(raceClass).shortenedAt(), NONE - 1);
            int newLeg = reordered <= sails ? reordered : NONE;
            if (!onTheCourse && newLeg == NONE) {
                continue;
            }
            Integer said = firstLegs.of(day, race, raceClass);
            int first = requireNonNullElse(said, 1);
            requireFitting(day, raceClass, first, newLeg);
            IntPredicate changed = leg -> leg >= newLeg || isMoved(first, leg - 1) || isMoved(first, leg);
            if (said != null) {
                sailedLeg(day, raceClass, changed).ifPresent(corrections::add);
            }
            if (said != null && onTheCourse && (first > 1 || Afloat.hadStarted(day, race, raceClass, firstLegs.at()))) {
                signalled = true;
                changes.ruling(race, raceClass)
                        .withObjectProperty("firstLegs")
                        .put(moveId, Math.min(first, legsAfter() + 1));
            }
            forgetFigures(day, changes, raceClass, changed, newLeg);
        }
        if (!corrections.isEmpty()) {
            day.ask(Phrase.joined(". ", corrections));
        }
        for (Map.Entry<String, Position> mark : positions.entrySet()) {
            if (signalled) {
                MarkMoves.move(day, changes, race, day.mark(mark.getKey()), mark.getValue(), firstLegs.at(), moveId);
            } else {
                MarkMoves.lay(changes, race, day.mark(mark.getKey()), mark.getValue(), firstLegs.at());
            }
        }
        if (reordered != NONE) {
            dropEnteredCourse(day, changes, reordered);
        } else if (onTheCourse && race.course().enteredNm() != null) {
            changes.warn(Phrase.of(
                    "{0} is scored on the length or the legs that were typed, and moving a mark does not change those. Correct them too.",
                    race.name()));
        }
        if (order != null) {
            changes.race(race).withObjectProperty("course").set("waypoints", order);
        }
    }

    private List<Waypoint> waypoints() {
        return race.course().waypoints();
    }

    private int legsAfter() {
        return Math.max(waypoints().size(), order == null ? 0 : order.size()) - 1;
    }

    private boolean isMoved(int waypoint) {
        return waypoint < waypoints().size()
                && waypoints().get(waypoint).marks().stream().anyMatch(positions::containsKey);
    }

    private boolean isMoved(int firstLeg, int waypoint) {
        return Mark.Move.reaches(firstLeg, waypoint) && isMoved(waypoint);
    }

    /** The side on which a mark is left changes no leg. A race that had no course at all has no leg to change. */
    private int firstReorderedLeg() {
        if (order == null || (waypoints().isEmpty() && race.course().enteredNm() == null)) {
            return NONE;
        }
        List<Waypoint> after = OrderMarks.waypoints(order);
        int same = 0;
        while (same < Math.min(after.size(), waypoints().size())
                && Set.copyOf(after.get(same).marks())
                        .equals(Set.copyOf(waypoints().get(same).marks()))
                && after.get(same).via() == waypoints().get(same).via()) {
            same++;
        }
        return same == after.size() && same == waypoints().size() ? NONE : Math.max(1, same);
    }

    /** The order of the marks is the race's, so one class cannot keep an order that another leaves. */
    private void requireFitting(RaceDay day, RaceClass raceClass, int first, int newLeg) {
        if (first != NONE && first > legsAfter()) {
            throw new BadInput("firstLegs." + raceClass.id(), Phrase.of("the course has only {0} legs", legsAfter()));
        }
        if (newLeg < first) {
            day.requireOpen(race, List.of(raceClass));
            throw new Refusal(Phrase.of(
                    "The new order of the marks changes leg {0}, which {1} keeps. Move a mark or shorten the course instead, or give the other classes a race of their own",
                    newLeg, day.title(race, List.of(raceClass))));
        }
    }

    /** RRS 33 changes a leg before the boats begin it. To change one that they have begun is to correct the record. */
    private Optional<Phrase> sailedLeg(RaceDay day, RaceClass raceClass, IntPredicate changed) {
        if (!Afloat.hadStarted(day, race, raceClass, firstLegs.at())) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(
                        1, Math.max(1, race.asSailedBy(raceClass).course().legCount()))
                .filter(changed)
                .limit(1)
                .filter(leg -> leg <= 1 + Afloat.legsCompleted(day, race, raceClass, firstLegs.at()))
                .mapToObj(leg -> Phrase.of(
                        "{0} had already begun leg {1}, so this corrects a leg that has been sailed",
                        day.title(race, List.of(raceClass)), leg))
                .findFirst();
    }

    private void forgetFigures(RaceDay day, Changes changes, RaceClass raceClass, IntPredicate changed, int newLeg) {
        SailedLegs.forgetAloud(day, changes, race, raceClass, leg -> leg >= newLeg, SailedLegs.FIGURES);
        // Typed legs are not measured, so a move leaves their corrections alone.
        if (race.course().legs().isEmpty()) {
            SailedLegs.forgetAloud(day, changes, race, raceClass, changed, GEOMETRY);
        }
        Conduct.Ruling ruling = race.conduct().ruling(raceClass);
        if (newLeg != NONE && (ruling.shortenedAt() != null || ruling.shortenedToNm() != null)) {
            changes.ruling(race, raceClass).remove(List.of("shortenedAt", "shortenedToNm"));
            changes.warn(Phrase.of("{0} is no longer shortened.", day.title(race, List.of(raceClass))));
        }
    }

    /** Typed legs that come before the new order stay, as each class's corrections. */
    private void dropEnteredCourse(RaceDay day, Changes changes, int reordered) {
        if (race.course().enteredNm() == null) {
            return;
        }
        ObjectNode course = changes.race(race).withObjectProperty("course");
        for (RaceClass raceClass : Afloat.classes(day, race)) {
            if (!Afloat.hadStarted(day, race, raceClass, firstLegs.at())) {
                continue;
            }
            if (reordered > 1 && race.course().hasSplitLegs()) {
                throw new Refusal(Phrase.of(
                        "The legs of {0} were split by hand, so those that have been sailed cannot be kept under a new order of the marks",
                        race.name()));
            }
            for (int leg = 1; leg < reordered && leg <= race.course().legs().size(); leg++) {
                ObjectNode legs = changes.ruling(race, raceClass).withObjectProperty(SailedLegs.CORRECTED);
                ObjectNode typed =
                        course.path("legs").get(leg - 1).<ObjectNode>deepCopy().retain(SailedLegs.FIGURES);
                legs.set(String.valueOf(leg), typed.setAll(legs.withObjectProperty(String.valueOf(leg))));
            }
        }
        course.remove(List.of("legs", "distanceNm"));
        changes.warn(Phrase.of(
                "The length or the legs that were typed for {0} were for the old course. The new one is measured from its marks.",
                race.name()));
    }
}
