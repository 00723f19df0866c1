package org.telltale.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuessLimiterTest {
    private final GuessLimiter guesses = new GuessLimiter(16, false);

    private long guesses(int from, int until, long nowMs) {
        return IntStream.range(from, until)
                .filter(guess -> guesses.allows("marina", "k" + guess, false, nowMs))
                .count();
    }

    @Test
    void anAddressHasThirtyGuessesAndThenOneEveryTwoSeconds() {
        assertThat(guesses(0, 100, 0)).isEqualTo(30);
        assertThat(guesses(100, 200, 10_000)).isEqualTo(5);
    }

    @Test
    void aGuesserLearnsNothingFromARightGuessPastTheLimit() {
        guesses.allows("boat", "teal", true, 0);
        guesses(0, 30, 0);
        assertThat(guesses.allows("marina", "teal", true, 0)).isFalse();
    }

    @Test
    void phonesThatRepeatLastWeeksKeysLockNobodyOut() {
        for (int request = 0; request < 1000; request++) {
            guesses.allows("marina", "old", false, 0);
            guesses.allows("marina", "a-long-key-of-last-week-" + request, false, 0);
        }
        assertThat(IntStream.range(0, 500)).allMatch(boat -> guesses.allows("marina", "boat" + boat, true, 0));
    }
}
