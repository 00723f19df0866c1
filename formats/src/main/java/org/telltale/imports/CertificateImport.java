package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.words.Phrase;

/** Gives a regatta's boats their certificates. A regatta with no boats gets one for each certificate. */
final class CertificateImport {
    private CertificateImport() {}

    static void into(Draft draft, List<ObjectNode> certificates) {
        if (certificates.isEmpty()) {
            throw new BadInput("rms", "there are no certificates in it");
        }
        if (!draft.hasClasses() && draft.before().boats().isEmpty()) {
            draft.scoreAllBy("pcs");
        }
        if (draft.before().boats().isEmpty()) {
            certificates.forEach(certificate -> enter(draft, certificate));
            return;
        }
        BoatIndex index = new BoatIndex(draft.before().boats());
        Map<String, List<ObjectNode>> fitting = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (ObjectNode certificate : certificates) {
            List<Boat> boats = index.matching(text(certificate, "SailNo"), text(certificate, "YachtName"));
            boats.forEach(boat ->
                    fitting.computeIfAbsent(boat.id(), id -> new ArrayList<>()).add(certificate));
            boats.stream().filter(boat -> boats.size() > 1).forEach(boat -> shared.add(boat.id()));
        }
        List<String> without = new ArrayList<>();
        for (Boat boat : draft.before().boats()) {
            String reference = draft.boat(boat.id()).at("/ratings/orc/RefNo").asText("");
            List<ObjectNode> referred = certificates.stream()
                    .filter(certificate ->
                            !reference.isEmpty() && text(certificate, "RefNo").equalsIgnoreCase(reference))
                    .limit(1)
                    .toList();
            List<ObjectNode> hers =
                    referred.isEmpty() ? narrowed(fitting.getOrDefault(boat.id(), List.of()), boat) : referred;
            if (hers.isEmpty()) {
                without.add(boat.label());
            } else if (hers.size() > 1 || (referred.isEmpty() && shared.contains(boat.id()))) {
                draft.warn(boat.label() + " is given no certificate, as it is not clear which is hers: "
                        + hers.stream()
                                .map(certificate -> text(certificate, "RefNo"))
                                .collect(Collectors.joining(", ")) + ". Give her its RefNo");
            } else if (referred.isEmpty() && BoatIndex.isOfAnother(hers.get(0), boat)) {
                draft.warn(Phrase.of(
                        "{0} is given no certificate, as the one with her sail number is that of \"{1}\". If it is hers, give her that name or the RefNo {2}.",
                        boat.label(), BadInput.excerpt(text(hers.get(0), "YachtName")), text(hers.get(0), "RefNo")));
            } else {
                draft.rate(
                        boat.id(),
                        Json.object()
                                .set(
                                        "orc",
                                        withSuccessor(
                                                draft, boat, hers.get(0), fitting.getOrDefault(boat.id(), List.of()))));
            }
        }
        if (!without.isEmpty()) {
            draft.warn(Phrase.of("no certificate here fits {0}", String.join(", ", without)));
        }
        if (!draft.hasClasses() && without.size() < draft.before().boats().size()) {
            draft.scoreAllBy("pcs");
        }
    }

    /** Her entry names this certificate, but the file may hold a newer one of the same kind. */
    private static ObjectNode withSuccessor(Draft draft, Boat boat, ObjectNode certificate, List<ObjectNode> fitting) {
        return fitting.stream()
                .filter(other -> Stream.of("Family", "YachtName")
                                .allMatch(field -> text(other, field).equals(text(certificate, field)))
                        && text(other, "IssueDate").compareTo(text(certificate, "IssueDate")) > 0)
                .findFirst()
                .map(newer -> {
                    draft.warn(Phrase.of(
                            "the certificate of {0} has been replaced by {1}", boat.label(), text(newer, "RefNo")));
                    return certificate.deepCopy().put("ReplacedBy", text(newer, "RefNo"));
                })
                .orElse(certificate);
    }

    private static List<ObjectNode> narrowed(List<ObjectNode> certificates, Boat boat) {
        List<ObjectNode> named = certificates.stream()
                .filter(certificate ->
                        BoatIndex.key(text(certificate, "YachtName")).equals(BoatIndex.key(boat.name())))
                .toList();
        return named.isEmpty() ? certificates : named;
    }

    private static void enter(Draft draft, ObjectNode certificate) {
        String sail = text(certificate, "SailNo");
        String name = text(certificate, "YachtName");
        draft.boat(draft.newBoatId(sail.isEmpty() ? name : sail))
                .put("name", name)
                .put("sailNumber", sail)
                .putObject("ratings")
                .set("orc", certificate);
    }

    private static String text(JsonNode certificate, String field) {
        return certificate.path(field).asText("").strip();
    }
}
