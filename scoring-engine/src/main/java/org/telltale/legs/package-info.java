/**
 * The course as it was sailed: each leg's length and wind, and how long the rest will take.
 * It uses {@code tracks}, {@code passings} and the rules, and no file, clock or server.
 */
package org.telltale.legs;
