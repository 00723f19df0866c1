/**
 * Sends one encoded message to many WebSockets, and copes with those that read slowly.
 * It uses Netty and {@code http}, and knows nothing of boards.
 */
package org.telltale.leaderboard.socket;
