/**
 * The log in Kafka, and the broker that runs inside the process.
 * No other package may use Kafka, and only the launcher may use this one.
 */
package org.telltale.log.kafka;
