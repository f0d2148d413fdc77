/** The JMH benchmarks, and {@code Ratios}, which compares them. */
@NullMarked
package org.meshaudit.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
