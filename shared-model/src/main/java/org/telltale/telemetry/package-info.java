/**
 * What comes from the water: fixes, wind readings, and how each device is doing.
 * It uses only the rest of the model.
 */
package org.telltale.telemetry;
