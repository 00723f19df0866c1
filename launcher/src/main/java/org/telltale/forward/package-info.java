/**
 * Takes a boat's instruments to a server ashore, through a queue on disk.
 * It uses the instruments of the ingest role, and reaches the server through {@code replay}.
 */
package org.telltale.forward;
