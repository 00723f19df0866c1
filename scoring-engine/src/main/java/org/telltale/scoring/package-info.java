/**
 * {@code Scorer}: standings as a function of a regatta, its telemetry and a moment.
 * It uses its subpackages, the rest of the engine's core and the rules, and no file, clock or server.
 */
package org.telltale.scoring;
