package org.telltale.devices;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.notation.Spelling;
import org.telltale.telemetry.Rejection;
import org.telltale.words.Phrase;

/**
 * What one instrument said in a short while, on its way to the server.
 *
 * @param problemPhrase why the instrument cannot be reached
 */
public record Dispatch(
        String device,
        Whose whose,
        @Nullable Phrase problemPhrase,
        List<Reading> readings,
        Map<Rejection, Long> rejections) {

    public Dispatch(
            String device,
            Whose whose,
            List<Reading> readings,
            Map<Rejection, Long> rejections,
            @Nullable String problem) {
        this(device, whose, problem == null ? null : Phrase.plain(problem), readings, rejections);
    }

    public @Nullable String problem() {
        return problemPhrase == null ? null : problemPhrase.english();
    }

    /** One for each instrument, however long they have queued. */
    public static List<Dispatch> joined(List<Dispatch> dispatches) {
        return dispatches.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.device, each.whose), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> {
                    Dispatch last = alike.get(alike.size() - 1);
                    return new Dispatch(
                            last.device,
                            last.whose,
                            last.problemPhrase,
                            alike.stream()
                                    .flatMap(each -> each.readings.stream())
                                    .toList(),
                            alike.stream()
                                    .flatMap(each -> each.rejections.entrySet().stream())
                                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum)));
                })
                .toList();
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("device", device)
                .put("position", whose.position())
                .put("wind", whose.wind())
                .put("ais", whose.ais());
        PhraseJson.put(json, "problem", problemPhrase);
        json.set("rejections", ContactJson.rejections(rejections));
        ArrayNode list = json.putArray("readings");
        for (Reading reading : readings) {
            if (reading instanceof Reading.Place place) {
                ObjectNode item = list.addObject()
                        .put("time", place.timeMs())
                        .put("lat", rounded(place.lat(), 7))
                        .put("lon", rounded(place.lon(), 7));
                if (place.mmsi() != Reading.OWN) {
                    item.put("mmsi", place.mmsi());
                }
            } else if (reading instanceof Reading.Wind wind) {
                list.addObject()
                        .put("time", wind.timeMs())
                        .put("speedKt", rounded(wind.speedKt(), 2))
                        .put("angleDeg", rounded(wind.angleDeg(), 2))
                        .put("from", Spelling.word(wind.datum()));
            }
        }
        return json;
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals);
    }

    public static Dispatch read(Field json) {
        return new Dispatch(
                json.get("device").id(),
                new Whose(
                        json.get("position").orNull(Field::id),
                        json.get("wind").orNull(Field::id),
                        json.get("ais").flag()),
                PhraseJson.get(json, "problem"),
                json.get("readings").list(Dispatch::reading),
                ContactJson.rejections(json.get("rejections")));
    }

    private static Reading reading(Field json) {
        long timeMs = (long) json.get("time").number(-1e15, 1e15);
        if (json.get("speedKt").isAbsent()) {
            return Reading.place(
                    timeMs,
                    json.get("lat").number(-90, 90),
                    json.get("lon").number(-180, 180),
                    json.get("mmsi").or(Reading.OWN, mmsi -> mmsi.whole(0, Integer.MAX_VALUE)));
        }
        return Reading.wind(
                timeMs,
                json.get("speedKt").number(0, 200),
                json.get("angleDeg").number(0, 360),
                json.get("from").choice(Reading.Datum.class));
    }
}
