/**
 * Every route that reads, and the files of the pages.
 * It uses the other packages of the web role, {@code http}, the formats and the rules.
 */
package org.telltale.leaderboard.routes;
