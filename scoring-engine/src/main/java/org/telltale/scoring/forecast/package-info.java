/**
 * When the boats that are racing will finish, and how sure their places are.
 * It uses {@code race}. Its classes are not for other programs.
 */
package org.telltale.scoring.forecast;
