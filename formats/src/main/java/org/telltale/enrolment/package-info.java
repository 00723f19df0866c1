/**
 * Setting a tracker up: each app's links and codes, and the committee's list of devices.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.enrolment;
