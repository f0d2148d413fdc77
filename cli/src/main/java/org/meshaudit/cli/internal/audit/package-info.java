/** The commands that plan and play checks: audit, replay and list. */
@NullMarked
package org.meshaudit.cli.internal.audit;

import org.jspecify.annotations.NullMarked;
