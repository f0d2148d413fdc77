package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * What a host asks of an advertising set, beside its data.
 *
 * @param randomAddress whether the set uses the random address that the host gives it. With
 *     own-address types 2 and 3 the controller may make its own, which no log shows
 */
record AdvertisingParameters(Set<Trait> traits, boolean randomAddress) {
  /** Returns null if the command is too short. */
  static @Nullable AdvertisingParameters parse(AdvertisingCommand command, Bytes body) {
    int addressTypeAt = command.isLegacy() ? 5 : 10;
    if (body.length() <= addressTypeAt) {
      return null;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    boolean anonymous = false;
    if (command.isLegacy()) {
      int type = body.get(4);
      traits.add(Trait.LEGACY);
      Trait.CONNECTABLE.addIf(type == 0 || type == 1 || type == 4, traits);
      Trait.SCANNABLE.addIf(type == 0 || type == 2, traits);
      Trait.DIRECTED.addIf(type == 1 || type == 4, traits);
    } else {
      int properties = body.get(1);
      anonymous = (properties & 0x20) != 0;
      Trait.CONNECTABLE.addIf((properties & 1) != 0, traits);
      Trait.SCANNABLE.addIf((properties & 2) != 0, traits);
      Trait.DIRECTED.addIf((properties & 4) != 0, traits);
      Trait.LEGACY.addIf((properties & 0x10) != 0, traits);
      Trait.TX_POWER.addIf((properties & 0x50) == 0x40, traits);
    }
    Trait.PUBLIC_ADDRESS.addIf(body.get(addressTypeAt) == 0 && !anonymous, traits);
    return new AdvertisingParameters(traits, body.get(addressTypeAt) == 1 && !anonymous);
  }

  /** Returns a fresh set of the traits of an advertising set, whose parameters may be unknown. */
  static Set<Trait> traitsOf(@Nullable AdvertisingParameters parameters, int handle) {
    Set<Trait> traits =
        parameters == null
            ? EnumSet.of(Trait.UNKNOWN_PARAMETERS)
            : EnumSet.copyOf(parameters.traits());
    Trait.LEGACY.addIf(handle == Advertisement.NO_SET, traits);
    return traits;
  }
}
