/**
 * A recording: a regatta file with its fixes, wind and devices' logs.
 * It uses the model and other formats, and no rule book.
 */
package org.telltale.recording;
