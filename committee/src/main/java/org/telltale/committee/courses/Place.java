package org.telltale.committee.courses;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Tracks;
import org.telltale.legs.Survey;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Position;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Where an officer puts a mark: at a position, or at a bearing and a distance from a mark. */
public sealed interface Place {
    List<String> FIELDS = List.of("lat", "lon", "from", "bearingDeg", "distanceNm");

    /** A quarter of the way round the world. Beyond it a leg has no one bearing. */
    double FURTHEST_NM = 5400;

    Position in(RaceDay day, @Nullable Race race, Instant at);

    static Place read(ActionFields fields) {
        if (Stream.of("from", "bearingDeg", "distanceNm")
                .allMatch(name -> fields.get(name).isAbsent())) {
            return new At(position(fields));
        }
        if (!fields.get("lat").isAbsent() || !fields.get("lon").isAbsent()) {
            throw fields.get("lat").fault(Phrase.of("give a position, or a bearing and a distance, but not both"));
        }
        return new From(
                fields.get("from").id(),
                fields.get("bearingDeg").number(0, 360),
                fields.get("distanceNm").number(0, FURTHEST_NM));
    }

    static Position position(ActionFields fields) {
        return new Position(fields.get("lat").number(-90, 90), fields.get("lon").number(-180, 180));
    }

    record At(Position position) implements Place {
        @Override
        public Position in(RaceDay day, @Nullable Race race, Instant at) {
            return position;
        }
    }

    /** From where that mark lay at the time, which its tracker may have told. */
    record From(String markId, double bearingDeg, double distanceNm) implements Place {
        @Override
        public Position in(RaceDay day, @Nullable Race race, Instant at) {
            if (race == null) {
                throw new BadInput("race", Phrase.of("is missing"));
            }
            Mark mark = day.mark(markId).in(race);
            Tracks tracks = day.tracks().get();
            tracks.scorer().enter(day.regatta());
            return Survey.ahead(tracks.scorer().whereIs(mark, at), bearingDeg, distanceNm);
        }
    }
}
