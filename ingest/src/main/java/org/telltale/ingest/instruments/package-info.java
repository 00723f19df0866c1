/**
 * Sockets to a boat's instruments, which hand their readings to whoever opened them.
 * It uses the formats, and neither the log nor HTTP routes.
 */
package org.telltale.ingest.instruments;
