package org.telltale.instruments;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telltale.devices.Reading;
import org.telltale.devices.Reading.Datum;
import org.telltale.notation.Json;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;
import org.telltale.telemetry.Rejection;

/** Reads the deltas of a Signal K stream, whose speeds are metres a second and whose angles are radians. */
public final class SignalK {
    private static final Pattern MMSI = Pattern.compile("(?:vessels|atons)\\.urn:mrn:imo:mmsi:([1-9]\\d{8})");
    private static final double KT_PER_MPS = 3600 / 1852.0;
    private static final long SILENT_MS = 10_000;
    private static final String WIND = "environment.wind.";

    /** A speed and its angle may come in separate deltas. */
    private static final long PAIRED_MS = 3000;

    private static final Set<String> SPEEDS = Set.of(
            "navigation.speedOverGround",
            "navigation.speedThroughWater",
            WIND + "speedTrue",
            WIND + "speedOverGround",
            WIND + "speedApparent");
    private static final Set<String> ANGLES = Set.of(
            "navigation.courseOverGroundTrue",
            "navigation.headingTrue",
            "navigation.headingMagnetic",
            "navigation.magneticVariation",
            WIND + "directionTrue",
            WIND + "directionMagnetic",
            WIND + "angleTrueWater",
            WIND + "angleTrueGround",
            WIND + "angleApparent");

    private final Consumer<Reading> readings;
    private final TrueWind trueWind;
    private final boolean withOthers;
    private final Map<String, Value> values = new HashMap<>();
    private String self = "";
    private String lead = "";
    private long ledMs;

    private record Value(long timeMs, double figure) {}

    /** With no other vessels asked for, every delta is the own ship's. */
    public SignalK(Consumer<Reading> readings, boolean withOthers) {
        this.readings = readings;
        this.withOthers = withOthers;
        trueWind = new TrueWind(readings);
    }

    public void read(byte[] message, long arrivalMs) {
        try {
            JsonNode json = Json.parse(message);
            if (json.hasNonNull("self")) {
                self = "vessels." + json.get("self").asText().replaceFirst("^vessels\\.", "");
            }
            String context = json.path("context").asText("");
            boolean own = context.isEmpty()
                    || context.equals("vessels.self")
                    || (self.isEmpty() ? !withOthers : context.equals(self));
            Matcher mmsi = MMSI.matcher(context);
            for (JsonNode update : json.path("updates")) {
                long timeMs = update.hasNonNull("timestamp")
                        ? Times.parse(update.get("timestamp").asText(), ZoneOffset.UTC)
                                .toEpochMilli()
                        : arrivalMs;
                if (withOthers && mmsi.matches()) {
                    position(update, timeMs, Integer.parseInt(mmsi.group(1)));
                }
                if (own) {
                    if (isLead(update, timeMs)) {
                        position(update, timeMs, Reading.OWN);
                    }
                    instruments(update, timeMs);
                }
            }
        } catch (BadInput e) {
            readings.accept(new Reading.Rejected(Rejection.UNREADABLE));
        }
    }

    /** Hands over the last second's wind, at a pause. */
    public void flush() {
        trueWind.flush();
    }

    /** Two receivers lie metres apart, so one gives her position until it falls silent. */
    private boolean isLead(JsonNode update, long timeMs) {
        String source = update.path("$source").asText("")
                + update.at("/source/label").asText("")
                + update.at("/source/src").asText("");
        if (update.findValue("latitude") != null && (source.equals(lead) || Math.abs(timeMs - ledMs) > SILENT_MS)) {
            lead = source;
            ledMs = timeMs;
        }
        return source.equals(lead);
    }

    private void position(JsonNode update, long timeMs, int mmsi) {
        for (JsonNode value : update.path("values")) {
            if (value.path("path").asText().equals("navigation.position")) {
                JsonNode lat = value.at("/value/latitude");
                JsonNode lon = value.at("/value/longitude");
                Reading place = lat.isNumber() && lon.isNumber()
                        ? Reading.place(timeMs, lat.asDouble(), lon.asDouble(), mmsi)
                        : new Reading.Rejected(Rejection.VOID);
                if (mmsi == Reading.OWN) {
                    trueWind.sighted(place);
                }
                readings.accept(place);
            }
        }
    }

    private void instruments(JsonNode update, long timeMs) {
        Map<String, Double> news = new HashMap<>();
        for (JsonNode value : update.path("values")) {
            String path = value.path("path").asText();
            if (SPEEDS.contains(path) || ANGLES.contains(path)) {
                double si = value.path("value").isNumber() ? value.get("value").asDouble() : Double.NaN;
                double figure = SPEEDS.contains(path) ? si * KT_PER_MPS : Math.toDegrees(si);
                news.put(path, figure);
                values.put(path, new Value(timeMs, figure));
            }
        }
        ToDoubleFunction<String> navigation = name -> news.getOrDefault("navigation." + name, Double.NaN);
        trueWind.variation(navigation.applyAsDouble("magneticVariation"));
        trueWind.heading(timeMs, navigation.applyAsDouble("headingTrue"), Datum.NORTH);
        trueWind.heading(timeMs, navigation.applyAsDouble("headingMagnetic"), Datum.MAGNETIC);
        trueWind.overGround(
                timeMs, navigation.applyAsDouble("speedOverGround"), navigation.applyAsDouble("courseOverGroundTrue"));
        trueWind.throughWater(timeMs, navigation.applyAsDouble("speedThroughWater"));
        if (news.keySet().stream().anyMatch(path -> path.startsWith(WIND))) {
            double overWaterKt = wind("speedTrue", timeMs);
            double overGroundKt = wind("speedOverGround", timeMs);
            double trueKt = TrueWind.known(overWaterKt, overGroundKt);
            trueWind.direction(timeMs, trueKt, wind("directionTrue", timeMs), Datum.NORTH);
            trueWind.direction(timeMs, trueKt, wind("directionMagnetic", timeMs), Datum.MAGNETIC);
            trueWind.trueAngle(timeMs, overWaterKt, wind("angleTrueWater", timeMs));
            trueWind.trueAngle(timeMs, overGroundKt, wind("angleTrueGround", timeMs));
            trueWind.apparent(timeMs, wind("speedApparent", timeMs), wind("angleApparent", timeMs));
        }
    }

    private double wind(String name, long timeMs) {
        Value value = values.get(WIND + name);
        return value != null && Math.abs(timeMs - value.timeMs) <= PAIRED_MS ? value.figure : Double.NaN;
    }
}
