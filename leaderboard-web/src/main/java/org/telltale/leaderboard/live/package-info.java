/**
 * Follows the boards in the log, and feeds each regatta's sockets.
 * It uses {@code board}, {@code socket} and the log.
 */
package org.telltale.leaderboard.live;
