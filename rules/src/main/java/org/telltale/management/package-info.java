/**
 * Advice for race management: splitting classes, planning a course, checking certificates and measurement protests.
 * It uses the model and the other rule books, and no file, clock or server.
 */
package org.telltale.management;
