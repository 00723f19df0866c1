/**
 * Appendix A of the racing rules: places, points, penalties, redress, discards and ties.
 * It uses the model and the other rule books, and no file, clock or server.
 */
package org.telltale.series;
