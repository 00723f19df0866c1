/**
 * What is worked out only when somebody asks: advice, a boat's legs, other methods and the working.
 * It uses {@code race}. Its classes are not for other programs.
 */
package org.telltale.scoring.analysis;
