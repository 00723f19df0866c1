/**
 * Writing, checking and restoring a backup.
 * It uses {@code log} and the packages of its records.
 */
package org.telltale.log.backup;
