/**
 * The ingest role: its verticle, and the list of every route that writes.
 * It wires its subpackages together, and none of them uses it.
 */
package org.telltale.ingest;
