/**
 * A boat's measurements, the forms that they are entered on, and the rating worked out from them.
 * It uses only the rest of the model.
 */
package org.telltale.measured;
