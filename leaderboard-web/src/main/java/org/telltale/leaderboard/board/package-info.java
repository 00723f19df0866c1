/**
 * A whole board as records, and its encoders for the API's socket and for the pages.
 * It uses no socket, no route and no other part of the web role.
 */
package org.telltale.leaderboard.board;
