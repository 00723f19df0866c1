/**
 * Reads regattas back from the log for history, replays and exports, off the event loops.
 * It uses the log and the engine's {@code RegattaState}, and no other part of the web role.
 */
package org.telltale.leaderboard.query;
