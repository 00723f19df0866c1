/**
 * The mathematics of Performance Curve Scoring: a certificate's polars, a performance curve and its implied wind.
 * It uses the model, and no file, clock or server.
 */
package org.telltale.pcs;
