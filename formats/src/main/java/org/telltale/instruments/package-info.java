/**
 * NMEA 0183, AIS and Signal K, and the true wind that is worked out from them.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.instruments;
