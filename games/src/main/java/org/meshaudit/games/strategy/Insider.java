package org.meshaudit.games.strategy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** What a malicious party can do with the keys of the device that it runs. */
public interface Insider {
  /** Returns whether a target offers {@link #unwrap} and {@link #wrap}, for {@code appliesTo}. */
  static boolean worksOn(Target target) {
    return target.operations().containsAll(Set.of(Operation.UNWRAP, Operation.WRAP));
  }

  /** Takes the outer encryption off a ciphertext, or returns nothing if these keys do not fit. */
  Optional<Bytes> unwrap(Bytes ciphertext);

  /** Encrypts {@code inner} to a party, adding no signature, and returns the frames. */
  List<Bytes> wrap(Party to, Bytes inner);

  /**
   * Signs a message with this party's secret under the name of {@code as}, lets {@code edit} change
   * the signed layer, and wraps that. Returns no frames unless the target is a built-in one.
   */
  List<Bytes> seal(Party as, Message message, UnaryOperator<Bytes> edit);
}
