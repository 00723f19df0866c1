/**
 * Changes to single values of a regatta file: finding them, applying them and reversing them.
 * It uses the model and {@code notation}.
 */
package org.telltale.edits;
