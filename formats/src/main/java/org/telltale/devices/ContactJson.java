package org.telltale.devices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.notation.Times;
import org.telltale.telemetry.Contact;
import org.telltale.telemetry.Rejection;

/** A device's state, in the API and in the log. */
public final class ContactJson {
    private ContactJson() {}

    public static ObjectNode write(Contact contact, ZoneId zone) {
        ObjectNode json = Json.object()
                .put("owner", contact.owner())
                .put("lastContact", time(contact.heard(), zone))
                .put("lastReading", time(contact.lastReading(), zone))
                .put("batteryPercent", contact.batteryPercent())
                .put("accuracyM", contact.accuracyM())
                .put("stored", contact.stored());
        PhraseJson.put(json, "problem", contact.problemPhrase());
        return json.set("rejections", rejections(contact.rejections()));
    }

    public static ObjectNode rejections(Map<Rejection, Long> rejections) {
        ObjectNode json = Json.object();
        new TreeMap<>(rejections).forEach((reason, count) -> {
            if (count > 0) {
                json.put(word(reason), count);
            }
        });
        return json;
    }

    public static String word(Rejection reason) {
        return reason.name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable String time(@Nullable Instant time, ZoneId zone) {
        return time == null ? null : Times.format(time.truncatedTo(ChronoUnit.MILLIS), zone);
    }

    static Map<Rejection, Long> rejections(Field json) {
        Map<Rejection, Long> rejections = new EnumMap<>(Rejection.class);
        for (Rejection reason : Rejection.values()) {
            Field count = json.get(word(reason));
            if (!count.isAbsent()) {
                rejections.put(reason, (long) count.number(0, 1e15));
            }
        }
        return rejections;
    }

    public static Contact read(Field json) {
        return new Contact(
                json.get("owner").orNull(Field::text),
                json.get("lastContact").orNull(time -> Instant.parse(time.text())),
                json.get("lastReading").orNull(time -> Instant.parse(time.text())),
                json.get("batteryPercent").orNull(percent -> percent.node().asDouble()),
                json.get("accuracyM").orNull(metres -> metres.node().asDouble()),
                PhraseJson.get(json, "problem"),
                json.get("stored").node().asLong(),
                rejections(json.get("rejections")));
    }
}
