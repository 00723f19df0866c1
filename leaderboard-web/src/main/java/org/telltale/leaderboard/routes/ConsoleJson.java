package org.telltale.leaderboard.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.telltale.edits.Editor;
import org.telltale.handicap.Entry;
import org.telltale.log.committee.History;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.management.CertificateCheck;
import org.telltale.management.ClassSplit;
import org.telltale.management.Outstanding;
import org.telltale.management.StartingSequence;
import org.telltale.measured.Calculation;
import org.telltale.measured.RatingSystem;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.notation.Times;
import org.telltale.regatta.Boat;
import org.telltale.regatta.CodeRule;
import org.telltale.regatta.Codes;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.standings.Row;

/** What the committee's console reads beside the board. */
final class ConsoleJson {
    private static final int MOST_CHANGES_SHOWN = 12;
    private static final int MOST_FAULTS_SHOWN = 3;
    private static final List<String> CERTIFICATE_FACTS =
            List.of("RefNo", "YachtName", "SailNo", "IssueDate", "Class", "APHD", "GPH", "CDL", "LOA", "ReplacedBy");

    private ConsoleJson() {}

    /** The regatta file with only the heads of its certificates, and the advice on its entries. */
    static ObjectNode desk(StoredRegatta stored, Instant now) {
        JsonNode file = stored.file().document();
        for (JsonNode boat : file.path("boats")) {
            if (boat.at("/ratings/orc") instanceof ObjectNode certificate) {
                certificate.retain(CERTIFICATE_FACTS);
            }
        }
        ObjectNode json = Json.object().put("version", stored.version()).set("file", file);
        json.set("rules", rules(stored.regatta()));
        ArrayNode warnings = json.putArray("certificateWarnings");
        CertificateCheck.of(stored.regatta(), now)
                .forEach(warning ->
                        PhraseJson.put(warnings.addObject().put("boat", warning.boat()), "text", warning.textPhrase()));
        ObjectNode measured = json.putObject("measured");
        for (Boat boat : stored.regatta().boats()) {
            Entry entry = new Entry(boat);
            Stream.of(RatingSystem.NPV, RatingSystem.RPO)
                    .flatMap(system -> entry.calculation(system).stream())
                    .forEach(hers -> {
                        hers.headlineValues().stream()
                                .limit(1)
                                .forEach(value -> measured.withArrayProperty(boat.id())
                                        .add(value.symbol() + " " + value.printed()));
                        Stream.concat(
                                        hers.warningPhrases().stream(),
                                        hers.faults().stream()
                                                .limit(MOST_FAULTS_SHOWN)
                                                .map(Calculation.Fault::phrase))
                                .forEach(text ->
                                        PhraseJson.put(warnings.addObject().put("boat", boat.id()), "text", text));
                    });
        }
        return json;
    }

    /** What the console needs of the rules to run a start and a finishing line with no connection. */
    private static ObjectNode rules(Regatta regatta) {
        ObjectNode json = Json.object();
        for (StartingSequence.Signal signal : StartingSequence.SIGNALS) {
            json.withArrayProperty("signals")
                    .addObject()
                    .put("name", signal.name())
                    .put("secondsBefore", signal.before().toSeconds());
        }
        for (StartingSequence.Window window : StartingSequence.CALL_OFFS) {
            ObjectNode span = json.withObjectProperty("callOffs").putObject(window.action());
            Optional.ofNullable(window.from()).ifPresent(from -> span.put("fromSeconds", from.toSeconds()));
            Optional.ofNullable(window.until()).ifPresent(until -> span.put("untilSeconds", until.toSeconds()));
        }
        Codes.standard(false).keySet().stream()
                .filter(Codes::deniesFinish)
                .forEach(json.putArray("codesWithoutFinish")::add);
        ObjectNode penalties = json.putObject("penaltyCodes");
        for (RaceClass raceClass : regatta.classes()) {
            raceClass.series().codes().forEach((code, rule) -> {
                if (rule.score() == CodeRule.Score.PLACE) {
                    penalties.withArrayProperty(raceClass.id()).add(code);
                }
            });
        }
        return json;
    }

    static ObjectNode finality(Outstanding outstanding) {
        ObjectNode json = Json.object().put("canBeFinal", outstanding.isSettled());
        Stream.concat(outstanding.unaccounted().stream(), outstanding.unscorable().stream())
                .map(Row::boat)
                .distinct()
                .forEach(json.putArray("unaccounted")::add);
        return json;
    }

    static ObjectNode split(Regatta regatta, boolean shortRaces) {
        ObjectNode json = Json.object();
        ArrayNode groups = json.putArray("groups");
        ClassSplit.of(regatta.boats(), shortRaces).ifPresent(split -> {
            split.unrated().forEach(json.put("rating", split.rating()).putArray("unrated")::add);
            split.groups()
                    .forEach(group -> group.boats()
                            .forEach(groups.addObject()
                                    .put("sportboats", group.sportboats())
                                    .put("spreadPercent", group.spreadPercent())
                                    .putArray("boats")::add));
        });
        return json;
    }

    /** The newest first. */
    static ArrayNode history(List<History.Entry> entries, ZoneId zone) {
        Map<Long, Long> undone = History.undone(entries);
        ArrayNode list = Json.array();
        for (int i = entries.size() - 1; i >= 0; i--) {
            History.Entry entry = entries.get(i);
            ObjectNode json = list.addObject()
                    .put("version", entry.version())
                    .put("time", Times.format(entry.time().truncatedTo(ChronoUnit.SECONDS), zone))
                    .put("author", entry.label().author())
                    .put("summary", entry.label().summary())
                    .put("undoes", entry.label().undoes())
                    .put("undoneBy", undone.get(entry.version()))
                    .put("changeCount", entry.changes().size());
            if (entry.label().summaryPhrase() != null) {
                json.set("summaryPhrase", PhraseJson.write(entry.label().summaryPhrase()));
            }
            entry.changes().stream()
                    .limit(MOST_CHANGES_SHOWN)
                    .map(Editor::describe)
                    .forEach(json.putArray("changes")::add);
        }
        return list;
    }
}
