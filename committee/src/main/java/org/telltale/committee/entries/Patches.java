package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.telltale.committee.action.Changes;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.RegattaFile;
import org.telltale.regattafile.ScoringReader;

/** Writes the fields that an officer changed into the file, and leaves all the others. */
final class Patches {
    private static final int LONGEST_STEM = 60;

    private Patches() {}

    /** A null takes a field out, and an object is merged in its turn (RFC 7396). An object that is left empty goes. */
    static void merge(ObjectNode target, JsonNode patch) {
        patch.forEachEntry((name, value) -> {
            if (value.isObject()) {
                ObjectNode part = target.get(name) instanceof ObjectNode old ? old : target.putObject(name);
                merge(part, value);
                if (part.isEmpty()) {
                    target.remove(name);
                }
            } else if (value.isNull()) {
                target.remove(name);
            } else {
                target.set(name, value.deepCopy());
            }
        });
    }

    /** A scoring that names a method is whole. One that names none changes some settings of the present method. */
    static ObjectNode scoring(JsonNode present, JsonNode patch) {
        ObjectNode scoring = patch.has("method") ? Json.object() : written(present);
        merge(scoring, patch);
        ScoringReader.scoring(new Field(scoring, "scoring"));
        return scoring;
    }

    /** A copy of a class's scoring, which is scratch where the file gives none. */
    static ObjectNode written(JsonNode scoring) {
        return scoring.isObject() ? scoring.deepCopy() : Json.object().put("method", "scratch");
    }

    /** The regatta as the changes so far leave it. A fault in a boat or a class is told of the action's own field. */
    static Regatta read(Changes changes) {
        try {
            return RegattaFile.stored(changes.document()).regatta();
        } catch (BadInput e) {
            throw new BadInput(e.place().replaceFirst("^(boats|classes)\\[\\d+]\\.", ""), e.complaint());
        }
    }

    /** An id that is made from a name, and is none of these. */
    static String freeId(String name, Collection<String> taken) {
        String words = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String stem = words.isEmpty() ? "x" : words.substring(0, Math.min(words.length(), LONGEST_STEM));
        String id = stem;
        for (int number = 2; taken.contains(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    static void setIds(ObjectNode owner, String field, Collection<String> ids) {
        ids.forEach(owner.putArray(field)::add);
    }

    static List<String> ids(JsonNode owner, String field) {
        return Field.root(owner).get(field).list(Field::id);
    }

    /** The objects of a list, which are the file's own and may be changed. */
    static List<ObjectNode> items(JsonNode owner, String list) {
        return owner.path(list)
                .valueStream()
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    static void removeItems(JsonNode owner, String list, Predicate<JsonNode> chosen) {
        if (owner.get(list) instanceof ArrayNode items) {
            items.removeIf(chosen);
        }
    }
}
