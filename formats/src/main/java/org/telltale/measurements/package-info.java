/**
 * Files of a boat's measurements.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.measurements;
