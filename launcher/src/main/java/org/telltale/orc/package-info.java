/**
 * Looks certificates up in ORC's service, and keeps a copy of each.
 * It uses the formats, and contacts ORC only when a user asks.
 */
package org.telltale.orc;
