/** Restates the crowd model's results for the reports, which do not know the model. */
@NullMarked
package org.meshaudit.cli.internal.model.page;

import org.jspecify.annotations.NullMarked;
