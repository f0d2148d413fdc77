/** Measures the suite's power to fail. Not API. */
@NullMarked
package org.meshaudit.flaws.internal.selftest;

import org.jspecify.annotations.NullMarked;
