package org.telltale.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.log.committee.Decision;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.log.telemetry.ContactReport;
import org.telltale.log.telemetry.TelemetryRecord;
import org.telltale.regatta.Result;
import org.telltale.telemetry.Rejection;
import org.telltale.telemetry.Telemetry.Fix;
import org.telltale.telemetry.Telemetry.WindReading;
import org.telltale.words.Phrase;

/** Records of format 1, written out from the layout in the docs. Every later release has to read them. */
class StoredFormatTest {
    private static final String STORED = """
            {"format":1,"basedOn":-1,"time":"2026-06-13T08:00:00Z","type":"regatta",\
            "regatta":{"id":"cup","boats":[{"id":"teal"}],"races":[{"id":"r1"}]}}""";
    private static final String RESULTS = """
            {"format":1,"basedOn":7,"time":"2026-06-13T10:00:00Z","type":"results","race":"r1","results":[{"boat":"teal","place":%d}]}""";

    private static LogRecord decision(long offset, String json) {
        return new LogRecord(Topic.COMMITTEE, 4, "cup", offset, 0, ByteBuffer.wrap(json.getBytes(UTF_8)));
    }

    private static void assertStoredAs(TelemetryRecord telemetry, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        assertThat(telemetry.encode()).isEqualTo(bytes);
        assertThat(TelemetryRecord.decode(ByteBuffer.wrap(bytes))).isEqualTo(telemetry);
    }

    @Test
    void telemetryKeepsItsLayout() {
        assertStoredAs(
                new TelemetryRecord.Rows(List.of(new Fix("a", 256, 1, -1, "d"), new WindReading("w", 257, 1200, 9000))),
                "01 00 0002 0001 61 0001 64 0001 77 0000 0000 0000000000000100 00000001 ffffffff 0003 0000000000000101 000004b0 00002328");
        assertStoredAs(new TelemetryRecord.ClockSet(Instant.ofEpochMilli(256)), "01 01 0000000000000100");
        assertStoredAs(new TelemetryRecord.ClockSet(null), "01 01");
        assertStoredAs(new TelemetryRecord.Withdrawal("d"), "01 02 64");
    }

    @Test
    void decisionsKeepTheirLayout() {
        for (String json : List.of(STORED, RESULTS.formatted(1))) {
            assertThat(new String(Decision.decode(decision(0, json).value()).encode(), UTF_8))
                    .isEqualTo(json);
        }
    }

    @Test
    void aSummaryIsStoredWithItsPhrase() {
        String json = """
                {"format":1,"basedOn":7,"time":"2026-06-13T10:00:00Z","type":"edit","changes":[],\
                "summary":"Entered Teal","summaryPhrase":["Entered {0}","Teal"]}""";
        Decision decision = Decision.decode(decision(0, json).value());
        assertThat(decision.label().summaryPhrase()).isEqualTo(Phrase.of("Entered {0}", "Teal"));
        assertThat(new String(decision.encode(), UTF_8)).isEqualTo(json);
    }

    @Test
    void aDevicesAccountKeepsItsLayout() {
        String json = """
      {"format":1,"owner":"teal","lastContact":"2026-06-13T10:00:01Z","lastReading":"2026-06-13T10:00:00Z",\
      "batteryPercent":80.0,"accuracyM":4.5,"stored":7,"problem":null,"rejections":{"no_position":2}}""";
        ContactReport report = ContactReport.decode(new LogRecord(
                Topic.DEVICES, 4, "[\"cup\",\"d\",\"run\"]", 0, 0, ByteBuffer.wrap(json.getBytes(UTF_8))));
        assertThat(report.contact().rejections()).containsEntry(Rejection.NO_POSITION, 2L);
        assertThat(report.device()).isEqualTo("d");
        assertThat(new String(report.encode(), UTF_8)).isEqualTo(json);
    }

    @Test
    void aRegattaKeepsItsPartition() {
        // "cup" hashes to 99 * 961 + 117 * 31 + 112 = 98,878.
        assertThat(Topic.partitionOf("cup")).isEqualTo(4);
    }

    @Test
    void ofTwoEditsBasedOnOneVersionTheFirstInTheLogWins() {
        StoredRegatta stored = StoredRegatta.evolve(null, decision(7, STORED));
        stored = StoredRegatta.evolve(stored, decision(8, RESULTS.formatted(1)));
        stored = StoredRegatta.evolve(stored, decision(9, RESULTS.formatted(2)));
        assertThat(stored.version()).isEqualTo(8);
        assertThat(stored.regatta().races().get(0).results())
                .extracting(Result::place)
                .containsExactly(1);
    }

    @Test
    void aNewerFormatIsNotGuessedAt() {
        assertThatThrownBy(() -> TelemetryRecord.decode(ByteBuffer.wrap(new byte[] {2, 0})))
                .hasMessageContaining("format 2");
    }
}
