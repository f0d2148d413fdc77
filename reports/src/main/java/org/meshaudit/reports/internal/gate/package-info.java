/** Holds an audit against the failures that a project has accepted. */
@NullMarked
package org.meshaudit.reports.internal.gate;

import org.jspecify.annotations.NullMarked;
