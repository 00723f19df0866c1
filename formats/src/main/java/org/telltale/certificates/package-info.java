/**
 * ORC's certificate files, in JSON, RMS and CSV.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.certificates;
