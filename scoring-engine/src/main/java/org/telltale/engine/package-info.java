/**
 * The scoring role: it follows the log, keeps each live regatta's scorer up to date, and publishes its board.
 * It uses the engine's core and the log, and no other role.
 */
package org.telltale.engine;
