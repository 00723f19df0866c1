package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.telltale.edits.Change;
import org.telltale.edits.Editor;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** A boat's new certificate after a measurement protest, and what the verdict does to the races that she sailed on the old one. */
public final class Remeasurement {
    private static final int HALF_PERCENT = 50;

    private final RegattaFile file;
    private final String boatId;
    private final ObjectNode certificate;

    /** The file holds her certificate alone, or one with her sail number. */
    public Remeasurement(RegattaFile file, Boat boat, byte[] certificates, Instant now) {
        this.file = file;
        boatId = boat.id();
        List<ObjectNode> all = new Imports(certificates, Imports.Options.plain(now))
                .certificates()
                .orElseThrow(
                        () -> new BadInput("certificate", Phrase.of("this is not one of ORC's files of certificates")));
        BoatIndex index = new BoatIndex(List.of(boat));
        List<ObjectNode> hers = all.size() == 1
                ? all
                : all.stream()
                        .filter(each -> !index.matching(
                                        each.path("SailNo").asText(""),
                                        each.path("YachtName").asText(""))
                                .isEmpty())
                        .toList();
        if (hers.size() != 1) {
            throw new BadInput(
                    "certificate",
                    Phrase.of(
                            "{0} of the certificates in this file fit {1}. Give hers alone",
                            hers.size(), boat.label()));
        }
        certificate = hers.get(0);
        if (Stream.of("SailNo", "YachtName")
                .allMatch(field -> boat.ratings()
                        .text("orc." + field)
                        .filter(old -> !BoatIndex.key(old)
                                .equals(BoatIndex.key(certificate.path(field).asText(""))))
                        .isPresent())) {
            throw new BadInput(
                    "certificate",
                    Phrase.of(
                            "this is the certificate of \"{0}\", and not of {1}",
                            BadInput.excerpt(certificate.path("YachtName").asText("")), boat.label()));
        }
    }

    /** With the new certificate in every race. */
    public JsonNode rescored() {
        return Editor.apply(
                file.document(),
                List.of(new Change(List.of("boats", boatId, "ratings", "orc"), null, certificate, -1)));
    }

    public JsonNode penalised(List<String> raceIds, boolean ofEntries) {
        return amend(rescored(), raceIds, result -> {
            result.put(
                    "penaltyPercent",
                    result.path("penaltyPercent")
                            .decimalValue()
                            .add(BigDecimal.valueOf(HALF_PERCENT))
                            .min(BigDecimal.valueOf(100)));
            result.put("penaltyWhole", true).put("code", result.path("code").asText("SCP"));
            if (ofEntries) {
                result.put("penaltyOfEntries", true);
            }
        });
    }

    /** Her old certificate stays, as she has to come back to it. */
    public JsonNode disqualified(List<String> raceIds) {
        return amend(file.document(), raceIds, result -> {
            result.remove(List.of("redress", "points"));
            result.put("code", result.path("code").asText().equals("DNE") ? "DNE" : "DSQ");
        });
    }

    /** A race that she sailed on an earlier certificate is left alone. */
    private JsonNode amend(JsonNode document, List<String> raceIds, Consumer<ObjectNode> amendment) {
        RegattaFile amended = RegattaFile.stored(document);
        for (String raceId : raceIds) {
            List<JsonNode> hers = new ArrayList<>(amended.resultsOf(raceId, boatId));
            if (hers.stream().noneMatch(result -> result.at("/ratings/orc").has("Allowances"))) {
                ObjectNode last = hers.isEmpty()
                        ? Json.object().put("boat", boatId)
                        : hers.remove(hers.size() - 1).deepCopy();
                amendment.accept(last);
                hers.add(last);
                amended = amended.replacing(raceId, boatId, hers);
            }
        }
        return amended.document();
    }
}
