/**
 * The web role: its verticle.
 * It wires its subpackages together, and none of them uses it.
 */
package org.telltale.leaderboard;
