package org.meshaudit.protocol;

import java.util.Set;

/** A friend: someone whom a device may write to, and whose messages it accepts. */
public record Contact(String name, PublicKey key, Origin origin, Set<Permission> permissions) {
  public Contact {
    permissions = Set.copyOf(permissions);
  }

  public boolean may(Permission permission) {
    return permissions.contains(permission);
  }
}
