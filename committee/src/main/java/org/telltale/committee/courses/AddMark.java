package org.telltale.committee.courses;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.words.Phrase;

/**
 * Adds a mark to the regatta. It is on no course yet.
 *
 * @param raceId the race in which a bearing is taken from another mark
 */
public record AddMark(String name, Place place, @Nullable String raceId, Instant at) implements Action {
    private static final int LONGEST_STEM = 60;

    public static AddMark read(ActionFields fields) {
        fields.only(List.of("name", "race", "at"), Place.FIELDS);
        return new AddMark(
                fields.get("name").id(), Place.read(fields), fields.get("race").orNull(Field::id), fields.at());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        String stem = name.toLowerCase(Locale.ROOT)
                .codePoints()
                .limit(LONGEST_STEM)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String id =
                MarkMoves.freeId(stem.isEmpty() ? "mark" : stem, day.regatta().trackedIds());
        RenameMark.askIfTaken(day, id, name);
        Changes changes = new Changes(day, Phrase.of("Added the mark {0}", name));
        MarkMoves.add(changes, id, name, place.in(day, raceId == null ? null : day.race(raceId), at));
        changes.made(id);
        return changes;
    }
}
