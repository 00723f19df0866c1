/**
 * Starts and stops a server: its data folder, broker, roles, TLS, health and metrics.
 * It may use every module, and is the only place where the roles are put together.
 */
package org.telltale.server;
