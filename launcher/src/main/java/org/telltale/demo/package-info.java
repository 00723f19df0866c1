/**
 * A simulated day of racing by a made-up fleet.
 * It reaches a server only through {@code replay}.
 */
package org.telltale.demo;
