/**
 * The routes for fixes and wind, and the way from a request to the log.
 * It uses {@code store}, {@code http}, the formats and the log.
 */
package org.telltale.ingest.telemetry;
