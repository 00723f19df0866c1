/**
 * The log as every role sees it: {@code EventLog}, its topics, its readers and subscriptions.
 * It knows neither Kafka nor what the records hold.
 */
package org.telltale.log;
