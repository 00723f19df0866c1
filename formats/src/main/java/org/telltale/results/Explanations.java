package org.telltale.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.regatta.Regatta;
import org.telltale.standings.Explanation;

/** The working, as data and as text. */
public final class Explanations {
    private Explanations() {}

    public static ObjectNode json(List<Explanation> explanations) {
        ObjectNode document = Json.object();
        ArrayNode list = document.putArray("working");
        for (Explanation explanation : explanations) {
            ArrayNode steps = list.addObject()
                    .put("boat", explanation.boat())
                    .put("class", explanation.classId())
                    .put("race", explanation.raceId())
                    .putArray("steps");
            for (Explanation.Step step : explanation.steps()) {
                ObjectNode json = steps.addObject();
                PhraseJson.put(json, "what", step.whatPhrase());
                PhraseJson.put(json, "calculation", step.calculationPhrase());
                PhraseJson.put(json, "value", step.valuePhrase());
                json.put("rule", step.rule());
            }
        }
        return document;
    }

    public static String text(Regatta regatta, List<Explanation> explanations) {
        Names names = new Names(regatta);
        return new Report(
                        regatta.name(),
                        explanations.isEmpty() ? List.of("There is nothing to explain yet.") : List.of(),
                        explanations.stream()
                                .map(explanation -> new Report.Section(
                                        Names.joined(
                                                names.boat(explanation.boat()).label(),
                                                explanation.raceId() == null
                                                        ? "the series"
                                                        : names.ofRace(explanation.raceId()),
                                                names.ofClass(explanation.classId())),
                                        "",
                                        List.of(),
                                        explanation.steps().stream()
                                                .flatMap(step -> Stream.of(
                                                        "  " + step.what() + " [" + step.rule() + "]",
                                                        "      "
                                                                + (step.calculation() == null
                                                                        ? ""
                                                                        : step.calculation() + " = ")
                                                                + step.value()))
                                                .toList()))
                                .toList())
                .text();
    }
}
