package org.telltale.ingest.committee;

import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.telltale.ingest.IngestFixture;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Result;
import org.telltale.testing.Api;

/** Fast and Slow share a gun at noon, and Dunlin is in both. JSON is written with single quotes and times of day. */
abstract class TwoClasses extends IngestFixture {
    static final String CUP = "/api/regattas/cup";

    @BeforeEach
    void storeTheRegatta() {
        committee.send("PUT", CUP, json("""
                {'classes': [{'id': 'fast', 'name': 'Fast'}, {'id': 'slow', 'name': 'Slow'}],
                 'boats': [{'id': 'auk', 'name': 'Auk', 'classes': ['fast']},
                           {'id': 'coot', 'name': 'Coot', 'classes': ['slow']},
                           {'id': 'dunlin', 'name': 'Dunlin', 'classes': ['fast', 'slow']}],
                 'races': [{'id': 'r1', 'name': 'Race 1', 'start': '12:00:00'}]}""")).ok();
    }

    static String json(String text) {
        return text.replaceAll("'(\\d\\d:\\d\\d:\\d\\d)'", "'2026-06-13T$1Z'").replace('\'', '"');
    }

    /** An action in Race 1. Its fields are JSON without the braces. */
    Api.Answer act(String officer, String action, String fields) {
        return committee.send(
                "POST",
                CUP + "/actions",
                json("{'action': '%s', 'race': 'r1', %s}".formatted(action, fields)),
                "Telltale-Author",
                officer);
    }

    /** Ann takes an action, and gets its version. */
    long decide(String action, String fields) {
        return act("Ann", action, fields).ok().json().get("version").asLong();
    }

    long version() {
        return stored(CUP).version();
    }

    String start(String classId) {
        return clock(race().startOf(raceClass(classId)));
    }

    /** Her finish and her code as they were entered, such as "13:00 null". */
    String result(String classId, String boat) {
        Result result = race().asSailedBy(raceClass(classId)).results().stream()
                .filter(each -> each.boat().equals(boat))
                .reduce(Result.of(boat, null), Result::amendedBy);
        return clock(result.finish()) + " " + result.code();
    }

    private Race race() {
        return stored(CUP).regatta().races().get(0);
    }

    private RaceClass raceClass(String id) {
        return stored(CUP).regatta().classes().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static String clock(Instant time) {
        return String.valueOf(
                time == null ? null : time.atOffset(ZoneOffset.UTC).toLocalTime());
    }
}
