package org.meshaudit.traces.internal.file;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The kinds of compression that Wireshark reads. */
enum Compression {
  GZIP("1f8b"),
  /** Parallel packers start with a frame that is to be skipped. */
  ZSTD("28b52ffd|5.2a4d18"),
  LZ4("04224d18");

  private static final int MAGIC_BYTES = 4;

  private final Pattern magic;

  Compression(String magic) {
    this.magic = Pattern.compile(magic);
  }

  /** Takes off one layer of compression, if there is one. */
  static InputStream unpack(InputStream in, UnpackLimit limit) throws IOException {
    PackedStream packed = new PackedStream(in);
    byte[] head = packed.readNBytes(MAGIC_BYTES);
    packed.unread(head);
    packed.ended = false;
    Compression kind = of(HexFormat.of().formatHex(head));
    packed.claimsMore = kind == GZIP;
    return kind == null ? packed : limit.unpacked(new UnpackedStream(kind, packed));
  }

  /** Returns the compression of data that starts with these hex digits. */
  static @Nullable Compression of(String start) {
    for (Compression kind : values()) {
      if (kind.magic.matcher(start).lookingAt()) {
        return kind;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static final class PackedStream extends PushbackInputStream {
    boolean ended;
    boolean claimsMore;

    PackedStream(InputStream in) {
      super(in, MAGIC_BYTES);
    }

    @Override
    public int read() throws IOException {
      return noteEnd(super.read());
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      return noteEnd(super.read(into, from, length));
    }

    // GZIPInputStream looks for a further member only if this is positive, and a pipe may answer 0
    // or throw.
    @Override
    public int available() {
      return claimsMore ? 1 : 0;
    }

    private int noteEnd(int result) {
      ended |= result < 0;
      return result;
    }
  }

  /** Gives the decoders' many errors two meanings: the data breaks off, or it is corrupt. */
  private static final class UnpackedStream extends InputStream {
    /** A decoder that fails drops what it had of that read, so reads are kept small. */
    private static final int STEP_BYTES = 1 << 14;

    private final Compression kind;
    private final PackedStream packed;
    private @Nullable InputStream decoder;

    UnpackedStream(Compression kind, PackedStream packed) {
      this.kind = kind;
      this.packed = packed;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
      (decoder == null ? packed : decoder).close();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      try {
        if (decoder == null) {
          decoder =
              switch (kind) {
                case GZIP -> new GZIPInputStream(packed, 1 << 16);
                case ZSTD -> new ZstdInputStreamNoFinalizer(packed);
                case LZ4 ->
                    new FramedLZ4CompressorInputStream(new BufferedInputStream(packed), true);
              };
        }
        return decoder.read(into, from, Math.min(length, STEP_BYTES));
      } catch (CaptureException | EOFException e) {
        throw e;
      } catch (LinkageError e) {
        throw new CaptureException(
            "the " + kind + " library cannot be loaded here. Unpack the file first");
      } catch (IOException | RuntimeException e) {
        if (packed.ended && e instanceof IOException && !(e instanceof ZipException)) {
          throw new EOFException();
        }
        throw new CaptureException("corrupt " + kind + " data: " + e.getMessage());
      }
    }
  }
}
