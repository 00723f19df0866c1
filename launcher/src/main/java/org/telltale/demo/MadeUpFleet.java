package org.telltale.demo;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.telltale.log.access.AccessToken;
import org.telltale.notation.Json;

/** Boats that do not exist, with polars scaled from the two sample certificates in ORC's 2022 rule. */
final class MadeUpFleet {
    static final List<String> CLASSES = List.of("a", "b");

    private static final List<String> NAMES = List.of(
            "Albatross",
            "Black Pepper",
            "Corsair",
            "Daybreak",
            "Ember",
            "Fulmar",
            "Gale Force",
            "Halcyon",
            "Indigo",
            "Jackdaw",
            "Kestrel",
            "Lodestar",
            "Marlin",
            "Nimbus",
            "Osprey",
            "Petrel",
            "Quicksilver",
            "Redshank",
            "Skua",
            "Tern",
            "Undine",
            "Vesper",
            "Whimbrel",
            "Zephyr");

    private MadeUpFleet() {}

    static ArrayNode boats(Random random) {
        JsonNode samples = samples();
        ArrayNode boats = Json.array();
        for (int i = 0; i < NAMES.size(); i++) {
            int division = i * CLASSES.size() / NAMES.size();
            String name = NAMES.get(i);
            ObjectNode boat = boats.addObject()
                    .put("id", name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                    .put("name", name)
                    .put("sailNumber", "DEMO " + (i + 1));
            boat.putArray("classes").add(CLASSES.get(division));
            boat.putArray("trackers").add(AccessToken.newSecret());
            boat.putObject("ratings")
                    .putObject("orc")
                    .put("RefNo", "MADE-UP-" + (i + 1))
                    .put("YachtName", name)
                    .put(
                            "Class",
                            "Made up: scaled from "
                                    + samples.get(division).path("Class").asText())
                    .set("Allowances", scaled(samples.get(division).path("Allowances"), random));
        }
        return boats;
    }

    /** Each boat is faster or slower all round, and leans towards light or strong wind, and upwind or down. */
    private static ObjectNode scaled(JsonNode sample, Random random) {
        double size = 0.95 + 0.12 * random.nextDouble();
        double inLightAir = 0.06 * (random.nextDouble() - 0.5);
        double upwind = 0.05 * (random.nextDouble() - 0.5);
        ObjectNode table = sample.deepCopy();
        for (Map.Entry<String, JsonNode> row : sample.properties()) {
            String name = row.getKey();
            if (!name.startsWith("Wind") && !name.endsWith("Angle")) {
                ArrayNode values = table.putArray(name);
                double lean = name.equals("Beat") ? upwind : name.equals("Run") ? -upwind : 0;
                for (int i = 0; i < row.getValue().size(); i++) {
                    values.add(Math.round(
                                    row.getValue().get(i).asDouble() * (size + lean + inLightAir * (1 - i / 3.0)) * 10)
                            / 10.0);
                }
            }
        }
        return table;
    }

    private static JsonNode samples() {
        try (InputStream input = MadeUpFleet.class.getResourceAsStream("sample-certificates.json")) {
            return Json.parse(requireNonNull(input).readAllBytes()).path("rms");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
