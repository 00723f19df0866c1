package org.telltale.leaderboard.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.telltale.board.BoardClock;
import org.telltale.board.RegattaOutline;
import org.telltale.leaderboard.board.Board;
import org.telltale.notation.Json;
import org.telltale.regattafile.RegattaFile;

class PacerTest {
    private static final BoardUpdate.Name CUP = new BoardUpdate.Name("cup", false);

    private final Queue<Runnable> writer = new ArrayDeque<>();
    private final List<BoardUpdate> shown = new ArrayList<>();
    private final Pacer pacer = new Pacer(Runnable::run, List.<Executor>of(writer::add), shown::add);

    private static Board board(int version) {
        RegattaOutline regatta = RegattaOutline.of(
                RegattaFile.stored(Json.object().put("id", "cup").put("name", "Cup"))
                        .regatta(),
                version);
        return new Board(regatta, new BoardClock(null), List.of(), Map.of(), Map.of(), false);
    }

    private static BoardUpdate step(int from, int to, long heardMs) {
        return new BoardUpdate(CUP, board(to), board(from), heardMs);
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
        BoardUpdate deletion = new BoardUpdate(CUP, null, board(2), 0);
        List.of(step(0, 1, 0), step(1, 2, 0), deletion, step(0, 7, 0)).forEach(pacer::offer);
        writer.remove().run();
        assertThat(shown).containsExactly(step(0, 1, 0), deletion, step(0, 7, 0));
    }
}
