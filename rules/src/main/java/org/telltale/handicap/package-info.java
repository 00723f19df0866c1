/**
 * The scoring methods, one class each, listed in {@code Methods}.
 * It uses the model and the other rule books, and no file, clock or server.
 */
package org.telltale.handicap;
