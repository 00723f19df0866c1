package org.telltale.leaderboard.socket;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StalledSocketCloserTest {
    private final EmbeddedChannel socket = new EmbeddedChannel(new StalledSocketCloser());

    private void fill() {
        assertThat(socket.write(Unpooled.wrappedBuffer(new byte[1 << 20])).isDone())
                .isFalse();
    }

    private boolean isOpenAfter(int minutes) {
        socket.advanceTimeBy(minutes, TimeUnit.MINUTES);
        socket.runPendingTasks();
        return socket.isOpen();
    }

    @Test
    void aReaderWhoHasStoppedIsShownOutAfterFiveMinutes() {
        fill();
        assertThat(isOpenAfter(4)).isTrue();
        assertThat(isOpenAfter(1)).isFalse();
    }

    @Test
    void aSlowReaderWhoCatchesUpKeepsHerSeat() {
        for (int snapshot = 0; snapshot < 3; snapshot++) {
            fill();
            assertThat(isOpenAfter(4)).isTrue();
            socket.flush();
        }
        assertThat(isOpenAfter(60)).isTrue();
    }
}
