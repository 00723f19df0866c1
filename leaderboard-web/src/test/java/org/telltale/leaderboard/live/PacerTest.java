package org.telltale.leaderboard.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.telltale.notation.Json;

class PacerTest {
    private static final BoardFollower.Name CUP = new BoardFollower.Name("cup", false);

    private final Queue<Runnable> writer = new ArrayDeque<>();
    private final List<BoardFollower.Update> shown = new ArrayList<>();
    private final Pacer pacer = new Pacer(Runnable::run, List.<Executor>of(writer::add), shown::add);

    private static JsonNode board(int number) {
        return Json.object().put("number", number);
    }

    private static BoardFollower.Update step(int from, int to, long heardMs) {
        return new BoardFollower.Update(CUP, board(to), board(from), heardMs);
    }

    @Test
    void boardsThatComeWhileOneIsBeingWrittenBecomeOneChange() {
        pacer.offer(step(0, 1, 100));
        pacer.offer(step(1, 2, 0));
        pacer.offer(step(2, 3, 300));
        pacer.offer(step(3, 4, 400));
        assertThat(shown).containsExactly(step(0, 1, 100));
        writer.remove().run();
        writer.remove().run();
        pacer.offer(step(4, 5, 500));
        assertThat(shown).containsExactly(step(0, 1, 100), step(1, 4, 300), step(4, 5, 500));
    }

    @Test
    void aDeletionIsNeverPassedOver() {
        BoardFollower.Update deletion = new BoardFollower.Update(CUP, null, board(2), 0);
        List.of(step(0, 1, 0), step(1, 2, 0), deletion, step(0, 7, 0)).forEach(pacer::offer);
        writer.remove().run();
        assertThat(shown).containsExactly(step(0, 1, 0), deletion, step(0, 7, 0));
    }
}
