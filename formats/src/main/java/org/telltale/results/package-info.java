/**
 * Results for people and for other programs: tables, JSON, CSV, HTML and XRR.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.results;
