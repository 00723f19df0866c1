package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.notation.Spelling;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/** What entering a boat and changing her have in common. */
final class BoatFields {
    static final List<String> ALL = List.of("name", "sailNumber", "mmsi", "classes", "ratings");

    private record Range(double least, double most) {}

    /** The bounds catch a rating of another kind, or in other units. */
    private static final Map<String, Range> RANGES = Map.of(
            "tot", new Range(0.1, 10),
            "echo", new Range(0.1, 10),
            "py", new Range(200, 3000),
            "phrf", new Range(-500, 1000),
            "tod", new Range(-1000, 5000),
            "loa", new Range(1, 100));

    private BoatFields() {}

    static ObjectNode read(ActionFields fields) {
        Stream.of("name", "sailNumber", "mmsi").forEach(name -> fields.get(name).orNull(Field::text));
        fields.get("ratings").members().forEach((name, rating) -> {
            Range range = RANGES.get(name);
            if (range != null && !rating.isAbsent()) {
                rating.number(range.least(), range.most());
            }
        });
        if (fields.has("ratings")) {
            fields.get("ratings").object();
        }
        if (fields.has("classes") && fields.get("classes").list(Field::id).isEmpty()) {
            throw fields.get("classes").fault(Phrase.of("choose at least one class"));
        }
        return fields.given(ALL);
    }

    /** Her name, or else her sail number, once the given fields are written over the present ones. */
    static String label(JsonNode present, JsonNode given) {
        return Stream.of("name", "sailNumber")
                .map(name -> text(given.has(name) ? given : present, name))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInput("name", Phrase.of("give her name or her sail number")));
    }

    static String text(JsonNode owner, String name) {
        return Field.root(owner).get(name).or("", Field::text);
    }

    static List<RaceClass> classes(RaceDay day, JsonNode given) {
        List<String> ids = Patches.ids(given, "classes");
        List<String> known = Sailed.ids(day.regatta().classes());
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new BadInput("classes", Spelling.noSuch(id, known, "class"));
            }
        }
        return day.regatta().classes().stream()
                .filter(each -> ids.contains(each.id()))
                .toList();
    }

    /** Two boats may have one number, but far more often it is one boat that is entered twice. */
    static Optional<Phrase> repeatedSailNumber(RaceDay day, String boatId, JsonNode given) {
        String sail = Spelling.bare(text(given, "sailNumber"));
        return day.regatta().boats().stream()
                .filter(other -> !other.id().equals(boatId)
                        && !sail.isEmpty()
                        && sail.equals(Spelling.bare(Objects.toString(other.sailNumber(), ""))))
                .findFirst()
                .map(other -> Phrase.of(
                        "{0} is already entered with the sail number {1}.", other.label(), text(given, "sailNumber")));
    }
}
