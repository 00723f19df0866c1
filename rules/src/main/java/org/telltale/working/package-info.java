/**
 * Rounding as the rule books do it, and the record of steps that explains a result.
 * It uses only the model.
 */
package org.telltale.working;
