/**
 * Ratings from measurements, under NPV, RPO and ORC's published formulas.
 * It uses the model and {@code working}, and no file, clock or server.
 */
package org.telltale.measurement;
