package org.telltale.leaderboard.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.telltale.leaderboard.WebFixture;
import org.telltale.testing.Api;

/** The board on its way from the log to a WebSocket. */
class LiveFeedsTest extends WebFixture {
    @Test
    void aSpectatorGetsASnapshotAndThenChangesThatAddUpToTheNextSnapshot() throws IOException {
        String regatta = store(harbourRace("watched"));
        Api.Spectator early = anyone.watch(regatta);
        eventually(() ->
                assertThat(early.board.at("/races/r1/orc/status").asText()).isEqualTo("scheduled"));
        setClock("watched", "2026-06-13T12:15:00");
        sailHarbourRace(harbourRace("watched"));
        eventually(() -> assertThat(
                        early.board.at("/races/r1/orc/rows/ember/projected").asBoolean())
                .isTrue());
        setClock("watched", null);
        enterResult("watched", "{\"boat\": \"ember\", \"code\": \"DSQ\"}");
        Api.Spectator late = anyone.watch(regatta);
        eventually(() -> {
            assertThat(early.board.at("/races/r1/orc/rows/ember/code").asText()).isEqualTo("DSQ");
            assertThat(early.board).isEqualTo(late.board);
        });
        assertThat(early.types)
                .startsWith("snapshot")
                .containsOnlyOnce("snapshot")
                .contains("change");
        assertThat(early.board.toString()).doesNotContain("key-watched");
    }
}
