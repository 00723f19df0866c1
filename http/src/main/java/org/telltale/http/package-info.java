/**
 * What every route shares: the listener, authentication, limits, bodies and problem documents.
 * It uses the log's tokens and the formats, and knows no role.
 */
package org.telltale.http;
