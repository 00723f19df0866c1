/**
 * Running a race: {@code Actions} lists every action, and {@code Committee} takes one and guards the final results.
 * It uses its subpackages, and no log, clock or server.
 */
package org.telltale.committee;
