package org.telltale.leaderboard.board;

/** Whole numbers as text, in which a small one takes one letter: five bits to a letter, and a sixth if more follow. */
final class Deltas {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private final StringBuilder text = new StringBuilder();

    void unsigned(long number) {
        long rest = number;
        while (rest >= 32) {
            text.append(LETTERS.charAt(32 + (int) (rest % 32)));
            rest /= 32;
        }
        text.append(LETTERS.charAt((int) rest));
    }

    void signed(long number) {
        unsigned(number < 0 ? -2 * number - 1 : 2 * number);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
