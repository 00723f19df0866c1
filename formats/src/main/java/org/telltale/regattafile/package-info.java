/**
 * The regatta file: reading it, checking that its parts fit together, and its trackers' keys.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.regattafile;
