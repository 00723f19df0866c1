package org.telltale.handicap;

import java.util.List;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Course;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.ScoringWind;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;

/** Refuses a constructed course on which the committee's own figures can never be scored. */
public final class CourseCheck {
    private CourseCheck() {}

    /** The complaint names the leg. */
    public static void check(Regatta regatta) {
        for (int i = 0; i < regatta.races().size(); i++) {
            Race race = regatta.races().get(i);
            for (RaceClass raceClass : regatta.classes()) {
                if (race.isSailedBy(raceClass)
                        && race.course().type() == null
                        && race.scoringOf(raceClass) instanceof Scoring.Pcs pcs) {
                    String place = "races[" + i + "].course.legs";
                    checkWind(place, regatta, race.course(), pcs);
                    checkCurrent(
                            place,
                            race.course().legs(),
                            Entry.inRace(
                                    regatta.entries(raceClass).stream()
                                            .map(Entry::new)
                                            .toList(),
                                    race));
                }
            }
        }
    }

    private static void checkWind(String place, Regatta regatta, Course course, Scoring.Pcs pcs) {
        if (!regatta.windSensors().isEmpty()) {
            return;
        }
        for (int i = 0; i < course.legs().size(); i++) {
            Leg leg = course.legs().get(i);
            if (leg.windDirectionDeg() == null && course.waypoints().isEmpty()) {
                throw new BadInput(
                        place + "[" + i + "]",
                        Phrase.of("leg {0} needs windDirectionDeg, as there is no wind sensor", i + 1));
            }
            if (leg.windSpeedKt() == null && pcs.wind() instanceof ScoringWind.Recorded) {
                throw new BadInput(
                        place + "[" + i + "]",
                        Phrase.of("leg {0} needs windSpeedKt to be scored on the recorded wind", i + 1));
            }
        }
    }

    private static void checkCurrent(String place, List<Leg> legs, List<Entry> entries) {
        if (!Stretch.hasWind(legs) || legs.stream().allMatch(leg -> leg.currentKt() == 0)) {
            return;
        }
        for (Entry entry : entries) {
            try {
                entry.polars().ifPresent(certificate -> certificate.curve(legs));
            } catch (Unscorable e) {
                throw new BadInput(place, Phrase.of("{0} cannot be scored: {1}", entry.label(), e.phrase()));
            }
        }
    }
}
