/**
 * The records of fixes, wind and the driven clock, and of each device's totals.
 * It uses {@code log} and the formats.
 */
package org.telltale.log.telemetry;
