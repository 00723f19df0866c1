/**
 * One class's race: who is racing, finished or out, and their corrected times and places.
 * It uses the engine's core below {@code scoring}. Its classes are not for other programs.
 */
package org.telltale.scoring.race;
