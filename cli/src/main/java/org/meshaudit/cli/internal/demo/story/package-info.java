/** The demo's story, and the simulated street on which it is played. */
@NullMarked
package org.meshaudit.cli.internal.demo.story;

import org.jspecify.annotations.NullMarked;
