/** The scenes that the learner watches. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.learned;

import org.jspecify.annotations.NullMarked;
