/**
 * The protocols of phones and wind gauges, and the checks that every device's readings go through.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.devices;
