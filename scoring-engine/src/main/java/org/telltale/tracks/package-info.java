/**
 * Fixes and wind readings in time order, whatever order they came in.
 * It uses the model, and no file, clock or server.
 */
package org.telltale.tracks;
