/**
 * What the scorer answers: tables, charts, alerts, advice and the working of a result.
 * It uses only the rest of the model.
 */
package org.telltale.standings;
