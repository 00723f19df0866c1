package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Scope;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Course;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regattafile.CourseReader;
import org.telltale.words.Phrase;

/**
 * The committee's word on one leg of some classes.
 *
 * @param figures those that change. One that is null is measured again
 */
public record CorrectLeg(Scope scope, int leg, ObjectNode figures) implements Action {
    public static CorrectLeg read(ActionFields fields) {
        fields.only(List.of("race", "classes", "leg"), SailedLegs.FIGURES);
        return new CorrectLeg(fields.scope(), fields.get("leg").whole(1, 9999), fields.given(SailedLegs.FIGURES));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        List<RaceClass> classes = day.classes(scope);
        day.requireOpen(race, classes);
        Changes changes = new Changes(day, Phrase.of("Corrected leg {0} of {1}", leg, day.title(race, classes)));
        List<String> emptied = SailedLegs.FIGURES.stream()
                .filter(name -> figures.path(name).isNull())
                .toList();
        for (RaceClass raceClass : classes) {
            SailedLegs.require(race, raceClass, leg);
            SailedLegs.forget(changes, race, raceClass, number -> number == leg, emptied);
            ObjectNode own = changes.ruling(race, raceClass)
                    .withObjectProperty(SailedLegs.CORRECTED)
                    .withObjectProperty(String.valueOf(leg));
            own.setAll(figures);
            if (CourseReader.correction(Field.root(own.removeNulls())).currentKt() == null
                    && figures.hasNonNull("currentTowardDeg")) {
                throw new BadInput("currentKt", Phrase.of("is missing"));
            }
            Course course = race.asSailedBy(raceClass).course();
            if (figures.hasNonNull("distanceNm")
                    && course.distanceNm() != null
                    && (course.type() != null || course.legs().isEmpty())) {
                changes.warn(Phrase.of(
                        "{0} is scored on the length that was typed for the whole course. Correct that too.",
                        day.title(race, List.of(raceClass))));
            }
        }
        return changes;
    }
}
