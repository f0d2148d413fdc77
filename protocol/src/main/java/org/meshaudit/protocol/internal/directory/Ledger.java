package org.meshaudit.protocol.internal.directory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.internal.Names;
import org.meshaudit.protocol.internal.cipher.Hkdf;
import org.meshaudit.protocol.internal.cipher.Signatures;

/** The directory's side, with every epoch in memory. */
public final class Ledger implements Directory {
  public static final int SEED_BYTES = 32;

  private static final int KEY_BYTES = 64;

  /** Sixteen bytes more than the group's order, so that reducing it leaves no bias to speak of. */
  private static final int VRF_SECRET_BYTES = 48;

  private record Epoch(SignedRoot root, PrefixTree tree) {}

  private final Secret seed;
  private final Identity signer;
  private final Vrf.Prover vrf;
  private final Bytes key;
  private final Map<String, Vrf.Evaluation> registered = new HashMap<>();
  private final List<Epoch> epochs = new ArrayList<>();
  private PrefixTree next = PrefixTree.Empty.TREE;

  public Ledger(Secret seed, Vrf function) {
    if (seed.expose().length != SEED_BYTES) {
      throw new IllegalArgumentException("a directory's seed has " + SEED_BYTES + " bytes");
    }
    this.seed = seed;
    signer = Signatures.signer(derive("signing", Bytes.EMPTY, Signatures.KEY_BYTES));
    vrf = function.prover(derive("vrf", Bytes.EMPTY, VRF_SECRET_BYTES));
    key = Bytes.concat(signer.publicKey().bytes(), vrf.publicKey());
  }

  @Override
  public Bytes key() {
    return key;
  }

  @Override
  public void register(ContactCard card) {
    if (card.key().bytes().length() != KEY_BYTES) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_KEY, "a key has " + KEY_BYTES + " bytes");
    }
    Bytes index = registered.computeIfAbsent(Names.fold(card.name()), this::evaluate).output();
    Secret opening = derive("opening", Bytes.concat(index, card.key().bytes()), 32);
    PrefixTree.Entry entry = new PrefixTree.Entry(Bytes.of(opening.expose()), card.key());
    next = next.with(new PrefixTree.Leaf(index, entry), 0);
  }

  @Override
  public int publish() {
    Bytes previous = epochs.isEmpty() ? SignedRoot.GENESIS : epochs.get(epoch() - 1).root().link();
    epochs.add(new Epoch(SignedRoot.sign(signer, key, epoch() + 1, previous, next.hash()), next));
    return epoch();
  }

  @Override
  public int epoch() {
    return epochs.size();
  }

  @Override
  public Bytes prove(String name, int epoch) {
    Names.check(name);
    if (epoch < 1 || epoch > epoch()) {
      throw new IllegalArgumentException(
          "epoch " + epoch + " is not among the " + epoch() + " published");
    }
    String folded = Names.fold(name);
    Vrf.Evaluation known = registered.get(folded);
    Epoch then = epochs.get(epoch - 1);
    return Proof.of(then.root(), then.tree(), known == null ? evaluate(folded) : known).encode();
  }

  private Vrf.Evaluation evaluate(String folded) {
    return vrf.prove(Bytes.utf8(folded));
  }

  private Secret derive(String purpose, Bytes salt, int length) {
    return Hkdf.derive(seed, salt, Bytes.utf8("meshaudit v1 directory " + purpose), length);
  }
}
