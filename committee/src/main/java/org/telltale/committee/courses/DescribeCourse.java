package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Course;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regattafile.CourseReader;
import org.telltale.words.Phrase;

/**
 * Gives a course ORC's type, a length or a list of legs, which are scored in place of what its marks measure.
 *
 * @param given the fields that change, as the file holds them
 */
public record DescribeCourse(String raceId, ObjectNode given, Instant at) implements Action {
    private static final List<String> FIELDS = List.of("type", "distanceNm", "legs");

    public static DescribeCourse read(ActionFields fields) {
        fields.only(List.of("race", "at"), FIELDS);
        CourseReader.read(Field.root(fields.given(FIELDS)));
        return new DescribeCourse(fields.get("race").id(), fields.given(FIELDS), fields.at());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Changes changes = new Changes(day, Phrase.of("Set the type and length of the course in {0}", race.name()));
        ObjectNode written = changes.race(race).withObjectProperty("course");
        written.setAll(given);
        Course before = race.course();
        Course after = CourseReader.read(Field.root(written.removeNulls()));
        List<RaceClass> classes = Afloat.classes(day, race);
        List<RaceClass> started = classes.stream()
                .filter(each -> Afloat.hadStarted(day, race, each, at))
                .toList();
        if (!after.equals(before) && !started.isEmpty() && (before.legCount() > 0 || before.distanceNm() != null)) {
            day.ask(Phrase.of(
                    "{0} has started, so this corrects the course that it sails. To end the race early, shorten the course instead",
                    day.title(race, started)));
        }
        for (RaceClass raceClass : classes) {
            Conduct.Ruling ruling = race.conduct().ruling(raceClass);
            if (!after.legs().equals(before.legs())) {
                day.requireOpen(race, List.of(raceClass));
                SailedLegs.forgetAloud(day, changes, race, raceClass, leg -> true, SailedLegs.FIGURES);
            }
            if (!Objects.equals(after.enteredNm(), before.enteredNm())
                    && (ruling.shortenedAt() != null || ruling.shortenedToNm() != null)) {
                changes.warn(Phrase.of(
                        "{0} was shortened, and is still scored on the shortened course.",
                        day.title(race, List.of(raceClass))));
            }
        }
        if (after.distanceNm() != null && after.type() == null && !after.legs().isEmpty()) {
            changes.warn(Phrase.of("The course has legs and no type, so its legs give its length."));
        }
        return changes;
    }
}
