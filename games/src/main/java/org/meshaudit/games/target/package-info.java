/**
 * What an implementation offers in order to be audited: the operations of the process bridge, as
 * Java interfaces.
 */
@NullMarked
package org.meshaudit.games.target;

import org.jspecify.annotations.NullMarked;
