/** The learned distinguisher, which knows no wire format. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.learned;

import org.jspecify.annotations.NullMarked;
