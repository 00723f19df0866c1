/**
 * What a scorer publishes: the parts of a board, the list of regattas, and its checkpoints.
 * It uses {@code log} and the formats.
 */
package org.telltale.log.board;
