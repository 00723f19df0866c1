/**
 * A log in memory, for the modules' own tests.
 * It uses only {@code log}, and no product code may use it.
 */
package org.telltale.log.memory;
