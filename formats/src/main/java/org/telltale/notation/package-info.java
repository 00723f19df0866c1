/**
 * Text, JSON, XML, tables, times and numbers, read with complaints that name the place.
 * It uses only the model, and every other format uses it.
 */
package org.telltale.notation;
