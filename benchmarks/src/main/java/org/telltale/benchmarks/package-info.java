/**
 * Benchmarks of speed, load and accuracy, with their baselines.
 * It may use every module, and nothing uses it.
 */
package org.telltale.benchmarks;
