/**
 * A regatta as its committee entered it: boats, classes, marks, races, results and rules.
 * It uses only the JDK and words, and every other package may use it.
 */
package org.telltale.regatta;
