/**
 * Other scoring programs' files: ORC Scorer's and Sailwave's.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.events;
