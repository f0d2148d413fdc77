/**
 * Trials on Apache Spark. The driver keeps the looks and the verdicts; executors only add up
 * tallies.
 */
@NullMarked
package org.meshaudit.spark.internal;

import org.jspecify.annotations.NullMarked;
