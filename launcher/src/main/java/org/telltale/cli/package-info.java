/**
 * The command line, with one class for each command.
 * It may use every other package.
 */
package org.telltale.cli;
