/**
 * Turns a club's files into a regatta file, or adds them to one: entry lists, finish sheets and certificates.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.imports;
