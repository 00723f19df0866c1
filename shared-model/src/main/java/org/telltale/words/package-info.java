/**
 * A message to a user as a key and its arguments, which a page puts into its reader's language.
 * It touches no other package.
 */
package org.telltale.words;
