package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.telltale.edits.Change;
import org.telltale.edits.Editor;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regattafile.BoatResults;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** A boat's new certificate after a measurement protest, and what the verdict does to the races that she sailed on the old one. */
public final class Remeasurement {
    private static final int HALF_PERCENT = 50;

    private final RegattaFile file;
    private final Boat boat;
    private final ObjectNode certificate;

    /** The file holds her certificate alone, or one with her sail number. */
    public Remeasurement(RegattaFile file, Boat boat, byte[] certificates, Instant now) {
        this.file = file;
        this.boat = boat;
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
        if (BoatIndex.isOfAnother(certificate, boat)
                || Stream.of("SailNo", "YachtName")
                        .allMatch(field -> boat.ratings()
                                .text("orc." + field)
                                .filter(old -> !BoatIndex.key(old)
                                        .equals(BoatIndex.key(
                                                certificate.path(field).asText(""))))
                                .isPresent())) {
            throw new BadInput(
                    "certificate",
                    Phrase.of(
                            "this is the certificate of \"{0}\", and not of {1}",
                            BadInput.excerpt(certificate.path("YachtName").asText("")), boat.label()));
        }
    }

    /** Hers, as ORC's JSON has it. */
    public ObjectNode certificate() {
        return certificate.deepCopy();
    }

    /** With the new certificate in every race. */
    public JsonNode rescored() {
        return Editor.apply(
                file.document(),
                List.of(new Change(List.of("boats", boat.id(), "ratings", "orc"), null, certificate, -1)));
    }

    public JsonNode penalised(List<String> raceIds, boolean ofEntries) {
        return penalised((race, raceClass) -> raceIds.contains(race.id()), ofEntries);
    }

    /** The same in some of her races and classes. */
    public JsonNode penalised(BiPredicate<Race, RaceClass> where, boolean ofEntries) {
        return amend(rescored(), where, result -> {
            // One that she already has stays beside it, as each percentage is rounded alone.
            ObjectNode penalty = Decisions.in(result).isEmpty()
                    ? result
                    : result.withArrayProperty("penalties").addObject();
            penalty.put("code", "SCP").put("penaltyPercent", HALF_PERCENT).put("penaltyWhole", true);
            if (ofEntries) {
                penalty.put("penaltyOfEntries", true);
            }
        });
    }

    /** Her old certificate stays, as she has to come back to it. */
    public JsonNode disqualified(List<String> raceIds) {
        return disqualified((race, raceClass) -> raceIds.contains(race.id()));
    }

    /** The same in some of her races and classes. */
    public JsonNode disqualified(BiPredicate<Race, RaceClass> where) {
        return amend(file.document(), where, result -> {
            result.remove(List.of("redress", "points"));
            result.put("code", result.path("code").asText().equals("DNE") ? "DNE" : "DSQ");
        });
    }

    /** Whether a race is scored on the certificate that she has now, and not on an earlier one. */
    public boolean isOnHerCertificate(Race race, RaceClass raceClass) {
        return new BoatResults(List.of(raceClass), file.resultsOf(race.id(), boat.id()))
                .in(raceClass.id()).stream()
                        .noneMatch(result -> result.at("/ratings/orc").has("Allowances"));
    }

    /** A race that she sailed on an earlier certificate is left alone, and so is one that was called off. */
    private JsonNode amend(JsonNode document, BiPredicate<Race, RaceClass> where, Consumer<ObjectNode> amendment) {
        RegattaFile amended = RegattaFile.stored(document);
        for (Race race : file.regatta().races()) {
            List<RaceClass> classes = file.regatta().classesOf(race, boat);
            List<RaceClass> chosen = classes.stream()
                    .filter(each -> where.test(race, each)
                            && isOnHerCertificate(race, each)
                            && !SheetRaces.isCalledOff(race, each))
                    .toList();
            if (!chosen.isEmpty()) {
                BoatResults hers = new BoatResults(classes, file.resultsOf(race.id(), boat.id()));
                for (RaceClass raceClass : chosen) {
                    List<JsonNode> results = hers.in(raceClass.id());
                    amendment.accept(
                            results.isEmpty()
                                    ? Decisions.first(results, boat.id())
                                    : (ObjectNode) results.get(results.size() - 1));
                }
                amended = amended.replacing(race.id(), boat.id(), hers.written());
            }
        }
        return amended.document();
    }
}
