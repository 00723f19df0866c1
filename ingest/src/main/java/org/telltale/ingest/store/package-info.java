/**
 * The regattas as they stand, which regatta has each tracker's key, and the appending of decisions.
 * It uses the log, and no other part of the ingest role.
 */
package org.telltale.ingest.store;
